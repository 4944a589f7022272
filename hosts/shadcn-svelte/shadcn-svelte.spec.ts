import { expect, test } from '../sweep/test'
import { testRecipe } from '../sweep/testRecipe'

testRecipe()

test.describe("without the recipe's step", () => {
  test.use({ expectedErrors: /the table did not render again/ })

  test('the table stays whole, and the warning names shadcn-svelte', async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 900 })
    const warning = page.waitForEvent('console', (message) => message.type() === 'warning')
    await page.goto('./untracked.html')
    const advice = (await warning).text()
    await expect(page.locator('th')).toHaveCount(6)
    await expect(page.locator('tbody tr').first().locator('td')).toHaveCount(6)
    expect(advice).toContain('shadcn-svelte')
  })
})
