// Filling the form in is tested in three engines, by packages/tests/browser/orderForm.test.ts.
import { expect, expectAccessible, expectNoOverflow, test } from './fixtures'

for (const framework of ['react', 'vue']) {
  test(`${framework}: the order form can be sent from a small phone, accessibly`, async ({
    page,
  }) => {
    await page.setViewportSize({ width: 320, height: 700 })
    await page.goto(`/${framework}-order-form/`)
    await page.getByRole('button', { name: 'Filter by category' }).click()
    for (const [label, value] of [
      ['Quantity of Gel pens', '5'],
      ['Unit price of Desk lamp', '20'],
    ]) {
      await page.getByRole('button', { name: 'Send order' }).click()
      await expect(page.getByLabel(label)).toBeFocused()
      await page.keyboard.type(value)
    }
    await page.keyboard.press('Enter')
    await expect(page.getByRole('status')).toContainText('lamp.price=20')
    await expectNoOverflow(page)
    await expectAccessible(page)
  })
}
