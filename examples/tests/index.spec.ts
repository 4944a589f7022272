import { readdirSync } from 'node:fs'
import { expect, expectAccessible, test } from './fixtures'

test('the index links every example, and every link leads to a page', async ({ page, request }) => {
  await page.goto('/')
  const links = await page
    .locator('main a')
    .evaluateAll((all) => all.map((link) => link.getAttribute('href')!))
  const folders = readdirSync('.').filter((name) => /^(react|vue|vanilla|next)-/.test(name))
  expect(links.toSorted()).toEqual(folders.map((name) => `/${name}/`).sort())
  for (const link of links) await expect(await request.get(link), link).toBeOK()
  await expectAccessible(page)
})
