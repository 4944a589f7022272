import type { Page } from '@playwright/test'
import { expect, expectAccessible, expectNoOverflow, test } from './fixtures'

const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true })
const header = (page: Page, name: string) => page.getByRole('columnheader', { name })
const firstRow = (page: Page) => page.locator('tbody tr').first()

async function open(page: Page, width: number) {
  await page.setViewportSize({ width, height: 900 })
  await page.goto('/react-design-system/')
  await button(page, 'Full').click()
  await expect(firstRow(page)).toContainText('Afghanistan')
}

for (const [width, colorScheme] of [
  [375, 'dark'],
  [1280, 'light'],
] as const) {
  test(`selects, sorts, filters and uses a row's menu at ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme })
    await open(page, width)
    await expect(header(page, 'Currencies')).toHaveCount(width === 375 ? 0 : 1)

    await page.getByRole('checkbox', { name: 'Select Albania' }).check()
    await expect(page.getByRole('status')).toHaveText('1–10 of 250, 1 selected')
    await expect(page.locator('[data-details-row]')).toHaveCount(0)
    if (width === 375) {
      await button(page, 'Details for Albania').click()
      await expect(page.locator('[data-details-cell=capital]')).toHaveText('Tirana')
    }

    await button(page, 'Actions for American Samoa').click()
    await expect(page.getByRole('menu')).toBeInViewport({ ratio: 1 })
    await expectAccessible(page)
    await page.getByRole('menuitem', { name: 'Select all in Oceania' }).click()
    await expect(page.getByRole('status')).toHaveText('1–10 of 250, 28 selected')
    await expect(button(page, 'Actions for American Samoa')).toBeFocused()

    await button(page, 'Name').click()
    await expect(firstRow(page)).toContainText('Zimbabwe')
    await expect(header(page, 'Name')).toHaveAttribute('aria-sort', 'descending')
    await button(page, 'Next page').click()
    await expect(page.getByRole('status')).toContainText('11–20')
    await expectNoOverflow(page)

    await page.getByRole('searchbox').fill('Tirana')
    await expect(firstRow(page)).toContainText('Albania')
    await page.getByRole('searchbox').fill('<b>')
    await expect(firstRow(page)).toHaveText('No country matches.')
    await expectNoOverflow(page)
  })
}

test('a sort on a collapsed column stays visible and can be changed', async ({ page }) => {
  await open(page, 1280)
  await button(page, 'Area (km²)').click()
  await page.setViewportSize({ width: 375, height: 900 })
  await expect(header(page, 'Area')).toHaveCount(0)
  await expect(firstRow(page)).toContainText('Russia')

  await button(page, 'Sorted by Area (km²), descending').click()
  await button(page, 'Area (km²)').click()
  await expect(firstRow(page)).toContainText('Vatican City')

  await expect(button(page, 'Sorted by Area (km²), ascending')).toBeVisible()
  await button(page, 'Neighbours').click()
  await expect(firstRow(page)).toContainText('China')
})

test('the column picker keeps collapsed columns ticked, and hides them from details', async ({
  page,
}) => {
  await open(page, 375)
  await button(page, 'Details for Albania').click()
  const labels = page.getByRole('term')
  await expect(labels).toContainText(['Capital', 'Area (km²)', 'Currencies'])
  // The design system's own scrolling box has nothing to scroll.
  const excess = await page
    .getByRole('table')
    .evaluate(({ parentElement: box }) => box!.scrollWidth - box!.clientWidth)
  expect(excess).toBe(0)

  await button(page, 'Columns').click()
  await expect(page.getByRole('menuitemcheckbox')).toHaveCount(7)
  await expect(page.getByRole('menuitemcheckbox', { checked: true })).toHaveCount(7)
  await page.getByRole('menuitemcheckbox', { name: 'capital' }).click()
  await expect(labels.filter({ hasText: 'Capital' })).toHaveCount(0)

  await page.setViewportSize({ width: 1280, height: 900 })
  await expect(header(page, 'Currencies')).toBeVisible()
  await expect(header(page, 'Capital')).toHaveCount(0)
  await expect(page.locator('[data-details-toggle], [data-details-row]')).toHaveCount(0)
})
