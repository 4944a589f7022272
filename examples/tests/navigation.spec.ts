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
    await page.locator('tbody tr').last().scrollIntoViewIfNeeded()
    await expect(firstRow).not.toBeInViewport()
    await next.click()
    await expect(firstRow).toContainText('Argentina')
    await expect(firstRow).toBeInViewport({ ratio: 1 })
  })

  test(`${title} keep "Next page" under the pointer`, async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 667 })
    await page.goto(`/${example}/`)
    const next = page.getByRole('button', { name: 'Next page' })
    let first = 1
    for (const row of ['first', 'last'] as const) {
      await page.locator('tbody tr')[row]().scrollIntoViewIfNeeded()
      const box = (await next.boundingBox())!
      for (let turn = 0; turn < 4; turn++) {
        await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2)
        await expect(page.getByRole('status')).toContainText(`${(first += 10)}–`)
        expect((await next.boundingBox())!.y).toBeCloseTo(box.y, 0)
      }
    }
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

for (const framework of ['react', 'vue']) {
  test(`${framework}: a link to a demo lands on it`, async ({ page }) => {
    for (const width of [375, 1280]) {
      await page.setViewportSize({ width, height: 700 })
      await page.goto('about:blank')
      await page.goto(`/${framework}-details/#EditableCells`)
      await page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
      )
      expect(Math.abs((await page.locator('#EditableCells').boundingBox())!.y)).toBeLessThan(2)
    }
  })
}

test('a width that shows as "Full" grows with the window', async ({ page }) => {
  await page.setViewportSize({ width: 600, height: 700 })
  await page.goto('/react-v9/')
  const full = page.getByRole('button', { name: 'Full' })
  await expect(full).toHaveAttribute('aria-pressed', 'true')
  await page.setViewportSize({ width: 1280, height: 700 })
  await expect(page.locator('width-control > .card')).toHaveCSS('width', '1216px')
  await expect(full).toHaveAttribute('aria-pressed', 'true')
})
