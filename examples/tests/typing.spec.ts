// Searches and numbers, as people type them.
import { expect, test } from './fixtures'

const SEARCHES = {
  reunion: 'Réunion',
  curacao: 'Curaçao',
  'guinea bissau': 'Guinea-Bissau',
  tuerkiye: 'Türkiye',
  'washington dc': 'United States',
  'st georges': 'Grenada',
  '652,230': 'Afghanistan',
  '652 230': 'Afghanistan',
  '652230': 'Afghanistan',
  '17.098.242': 'Russia',
}

for (const [title, example] of [
  ['react: the countries', 'react-countries'],
  ['vue: the countries', 'vue-countries'],
  ['vanilla: the countries', 'vanilla-countries'],
  ['in the design system, the countries', 'react-design-system'],
]) {
  test(`${title} are found as typed, and Åland sorts with the A's`, async ({ page }) => {
    await page.goto(`/${example}/`)
    const rows = page.locator('tbody tr')
    const header = page.getByRole('columnheader', { name: /Country|Name/ })
    if (example !== 'react-design-system') await header.getByRole('button').click()
    await expect(header).toHaveAttribute('aria-sort', 'ascending')
    await expect(rows.nth(1)).toContainText('Åland Islands')

    for (const [typed, name] of Object.entries(SEARCHES)) {
      await page.getByRole('searchbox').fill(typed)
      await expect(rows.filter({ hasText: name }).first(), typed).toBeVisible()
      expect(await rows.count(), typed).toBeLessThan(4)
    }
  })
}
