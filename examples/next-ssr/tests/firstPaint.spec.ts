import type { Page } from '@playwright/test'
import { expect, expectAccessible, expectNoOverflow, test } from '../../tests/fixtures'
import { afterPaint, openUnhydrated } from './openUnhydrated'

const ALL = 'City Country Population Region Subregion Kind Latitude Longitude Currency Languages'

/** The headers that show, and the box of every cell and toggle that does. */
const readTable = (page: Page) =>
  page.getByRole('table').evaluate((table) => {
    const shown = (selector: string) =>
      [...table.querySelectorAll(selector)].filter((element) => element.checkVisibility())
    return {
      headers: shown('th')
        .map((th) => th.textContent)
        .join(' '),
      toggles: shown('[data-details-toggle]').length,
      boxes: shown('th, td, button').map((box) => JSON.stringify(box.getBoundingClientRect())),
    }
  })

const readLayoutShift = (page: Page) =>
  page.evaluate(() => {
    const observer = new PerformanceObserver(() => {})
    observer.observe({ type: 'layout-shift', buffered: true })
    // Shifts that follow input count too: Chromium takes a change of viewport for input.
    return observer.takeRecords().reduce((sum, shift) => sum + shift.toJSON().value, 0)
  })

for (const [width, headers, toggles] of [
  [375, 'Details City Population', 20],
  [768, 'Details City Country Population Region Kind', 20],
  [1280, ALL, 0],
] as const) {
  test(`hydration moves nothing at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 900 })
    const hydrate = await openUnhydrated(page)
    const before = await readTable(page)
    expect(before).toMatchObject({ headers, toggles })

    await hydrate()
    expect(await readTable(page)).toEqual(before)
    expect(await readLayoutShift(page)).toBe(0)
    await expectNoOverflow(page)
    await expectAccessible(page)

    // The same reading does notice a shift.
    await page.getByRole('heading').evaluate((h1) => (h1.style.height = '200px'))
    await afterPaint(page)
    await expect.poll(() => readLayoutShift(page)).toBeGreaterThan(0)
  })

  test.describe(() => {
    test.use({ javaScriptEnabled: false, viewport: { width, height: 900 } })

    test(`without scripts, every column is in reach at ${width} px`, async ({ page }) => {
      await page.goto('/')
      await page.getByRole('link', { name: 'Next page' }).press('Enter')
      await expect(page.getByRole('status')).toContainText('21–40')
      expect(await readTable(page)).toMatchObject({ headers: ALL, toggles: 0 })
      await expect(page.getByRole('cell')).toHaveCount(200)
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)

      const header = (name: string) => page.getByRole('columnheader', { name })
      await expect(header('City')).toBeInViewport({ ratio: 1 })
      await page.getByRole('region', { name: 'Cities' }).focus()
      for (let presses = 0; presses < 30; presses++) await page.keyboard.press('ArrowRight')
      await expect(header('Languages')).toBeInViewport({ ratio: 0.99 })
    })
  })
}

test.describe('the Content Security Policy', () => {
  test.use({ expectedErrors: /Content Security Policy/ })

  test('has a new nonce each time, and blocks styles without it', async ({ page, request }) => {
    const readPolicy = async () => (await request.get('/')).headers()['content-security-policy']
    expect(await readPolicy()).not.toBe(await readPolicy())
    await page.goto('/')
    await expect(page.addStyleTag({ content: 'table{display:none}' })).rejects.toThrow()
    await expect(page.getByRole('table')).toBeVisible()
  })
})
