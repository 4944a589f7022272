import { expect, expectAccessible, expectNoOverflow, test } from './fixtures'
import { expectCleanSweep } from './sweep'

test('the v9 table fits, opens and sorts', async ({ page }) => {
  await page.goto('/react-v9/')
  await page.getByRole('button', { name: 'Details for Peru' }).click()
  await expectCleanSweep(page, [
    'name',
    'capital',
    'area',
    'languages',
    'currencies',
    'officialName',
  ])

  await page.getByRole('button', { name: 'Area' }).click()
  await expect(page.locator('tbody tr').first()).toContainText('Brazil')
  await page.setViewportSize({ width: 320, height: 700 })
  await expect(page.locator('[data-details-cell=area]')).toHaveText('1,285,216')
  await expectNoOverflow(page)
  await expectAccessible(page)
})
