// Where the user is after a page turn, and what the controls say after Back.
import { expect, test } from './fixtures'

for (const [title, example] of [
  ['react: the countries', 'react-countries'],
  ['vue: the countries', 'vue-countries'],
  ['vanilla: the countries', 'vanilla-countries'],
  ['in the design system, the countries', 'react-design-system'],
]) {
  test(`${title} show a new page from its first row`, async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 400 })
    await page.goto(`/${example}/`)
    const firstRow = page.locator('tbody tr').first()
    const next = page.getByRole('button', { name: 'Next page' })
    await next.scrollIntoViewIfNeeded()
    await expect(firstRow).not.toBeInViewport()
    await next.click()
    await expect(firstRow).toContainText('Argentina')
    await expect(firstRow).toBeInViewport({ ratio: 1 })
  })
}

for (const framework of ['react', 'vue', 'vanilla']) {
  test(`after Back, the ${framework} page's controls agree with its table`, async ({ page }) => {
    await page.goto(`/${framework}-countries/`)
    const sort = page.getByLabel('Sort by', { exact: true })
    const picker = page.getByText('Columns', { exact: true })
    const capital = page.getByRole('checkbox', { name: 'Capital' })
    if (framework === 'vanilla') await sort.selectOption('area')
    await page.getByRole('searchbox').fill('ia')
    await picker.click()
    await capital.uncheck()
    await page.goto('/next-ssr/')
    // Playwright turns the back/forward cache off, so the page loads anew.
    await page.goBack()

    await expect(page.getByRole('status')).toHaveText('1–10 of 250')
    await expect(page.locator('th[data-column-id=capital]')).toBeVisible()
    await picker.click()
    await expect(capital).toBeChecked()
    await expect(page.getByRole('searchbox')).toHaveValue('')
    if (framework === 'vanilla') await expect(sort).toHaveValue('')
  })
}
