import { readdirSync } from 'node:fs'
import { expect, expectAccessible, expectNoOverflow, test } from './fixtures'

test('the index links every example, and every link leads to a page', async ({ page, request }) => {
  await page.goto('/')
  const links = await page
    .locator('main a:not([href^="/manual"], [href^="/source"])')
    .evaluateAll((all) => all.map((link) => link.getAttribute('href')!))
  const folders = readdirSync('.').filter((name) => /^(react|vue|vanilla|next)-/.test(name))
  expect(links.toSorted()).toEqual(folders.map((name) => `/${name}/`).sort())
  for (const link of links) await expect(await request.get(link), link).toBeOK()
  await expectAccessible(page)
})

test('the first screen has a live table, its width control, its source and the install line', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 800 })
  await page.goto('/')
  const demo = page.locator('width-control', { has: page.getByRole('table') })
  for (const part of [demo, page.getByRole('slider'), ...(await page.getByRole('figure').all())]) {
    await expect(part).toBeInViewport({ ratio: 1 })
  }
  await expect(page.getByRole('figure')).toContainText([
    'npm install',
    "from '@tanstack/react-table'",
  ])
  await expect(page.getByRole('insertion')).toContainText([
    "from 'responsive-collapse/react'",
    'detailsToggleColumn()',
    '[ResponsiveCollapse]',
    'useResponsiveCollapse(table)',
    'ref={containerRef}',
    '<DetailsRow',
  ])

  await expect(page.getByRole('columnheader', { name: 'Languages' })).toBeVisible()
  await page.getByRole('button', { name: 'Phone' }).click()
  await expect(page.locator('[data-details-cell=languages]')).toHaveText('Portuguese')

  await page.setViewportSize({ width: 320, height: 700 })
  await expect(page.locator('[data-details-panel]')).toBeInViewport()
  await expectNoOverflow(page)
})
