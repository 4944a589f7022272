import { expect, expectAccessible, expectNoOverflow, test } from '../../tests/fixtures'
import { expectHydrated } from './openUnhydrated'

for (const width of [375, 1280]) {
  test(`pages, searches, sorts and goes back at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 900 })
    await page.goto('/')
    await expectHydrated(page)
    const firstRow = page.locator('tbody tr').first()
    await page.getByRole('link', { name: 'Next page' }).click()
    await expect(page.getByRole('status')).toHaveText('21–40 of 135,233')
    await expect(page).toHaveURL('/?page=2')

    await page.getByLabel('Sort by').selectOption('North to south')
    await page.getByRole('searchbox').fill('reykjavik')
    await page.keyboard.press('Enter')
    await expect(firstRow).toContainText('Reykjavík')
    await expect(page).toHaveURL('/?q=reykjavik&sort=latitude.desc')
    await expect(page.getByRole('searchbox')).toBeFocused()
    await expect(page.getByRole('searchbox')).toHaveValue('reykjavik')
    if (width === 375) await page.getByRole('button', { name: 'Details for Reykjavík' }).click()
    await expect(page.getByText('Icelandic')).toBeVisible()
    await expectNoOverflow(page)
    // After a navigation, Next.js streams the title later than the page.
    await expect(page).toHaveTitle(/./)
    await expectAccessible(page)

    await page.goBack()
    await expect(page.getByRole('status')).toHaveText('21–40 of 135,233')
    await expect(page.getByRole('searchbox')).toHaveValue('')
    await expect(page.getByLabel('Sort by')).toHaveValue('population.desc')
  })
}

test('a bad parameter gives a valid page, and the good ones still count', async ({ request }) => {
  for (const [search, status] of Object.entries({
    'page=0': '1–20 of 135,233',
    'page=abc&q=reykjavik': '1–1 of 1',
    'page=2&sort=nothing.asc': '21–40 of 135,233',
    'page=99999': '135,221–135,233 of 135,233',
    'page=3&q=%3Cb%3E': 'No cities match.',
  })) {
    expect(await (await request.get(`/?${search}`)).text()).toContain(`role="status">${status}<`)
  }
})

test('leads back to the other examples', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 900 })
  await page.goto('/')
  const link = page.getByRole('link', { name: 'All examples' })
  await expect(link).toBeInViewport({ ratio: 1 })
  await expect(link).toHaveAttribute('href', 'http://127.0.0.1:5173/')
})
