// Makes the README's picture from the built React example.
import { chromium } from '@playwright/test'
import { preview } from 'vite'
import { chromiumLaunchOptions } from '../../scripts/chromium.js'

const server = await preview({ preview: { host: '127.0.0.1', port: 0 } })
// With the machine's fonts, since those of the tests have no flags in colour.
const browser = await chromium.launch({ ...chromiumLaunchOptions(), env: process.env })
const page = await browser.newPage({
  viewport: { width: 1500, height: 900 },
})
await page.goto(`${server.resolvedUrls.local[0]}react-countries/`)

/** A copy of the table as it is at a width. */
async function copyAt(width) {
  await page.getByRole('slider').fill(`${width}`)
  const table = await page.getByRole('table').evaluate(async (element) => {
    // The second frame starts once the first, with the new fit, has been painted.
    await new Promise(requestAnimationFrame)
    await new Promise(requestAnimationFrame)
    return element.outerHTML
  })
  return `<div class="card" style="width: ${width}px">${table}</div>`
}

const wide = await copyAt(1000)
await page.getByRole('button', { name: 'Details for Åland Islands' }).dispatchEvent('click')
const phone = await copyAt(375)

const html = `
  <style>
    main { display: flex; gap: 24px; width: max-content; padding: 24px; background: #e4e6fb }
    .card { overflow: clip; box-shadow: none }
    /* Fewer rows on the phone make up for its details. */
    .card + .card tbody tr:nth-child(n + 7) { display: none }
    .card table { height: calc(100% + 1px); margin-bottom: -1px }
  </style>
  <main>${wide}${phone}</main>`
await page.locator('body').evaluate((body, content) => (body.innerHTML = content), html)
await page.locator('main').screenshot({ path: '../docs/countries.png', animations: 'disabled' })

await browser.close()
await server.close()
