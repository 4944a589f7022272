// The examples under a finger, on a phone.
import { expect, test } from './fixtures'

test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 667 } })

test('a row’s menu opens on a tap and not on a swipe, and can undo what it selected', async ({
  page,
}) => {
  await page.goto('/react-design-system/')
  const trigger = page.getByRole('button', { name: 'Actions for Algeria' })
  const menu = page.getByRole('menu')
  await trigger.scrollIntoViewIfNeeded()
  const { x, y } = (await trigger.boundingBox())!
  const input = await page.context().newCDPSession(page)
  const touch = (type, ...touchPoints) =>
    input.send('Input.dispatchTouchEvent', { type, touchPoints })
  await touch('touchStart', { x: x + 16, y: y + 16 })
  for (const up of [30, 60, 90, 90]) await touch('touchMove', { x: x + 16, y: y - up })
  await touch('touchEnd')
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0)
  await expect(menu).toHaveCount(0)

  for (const count of [1, 0]) await trigger.tap().then(() => expect(menu).toHaveCount(count))
  for (const [name, status] of [
    ['Select all in Africa', '1–10 of 250, 59 selected'],
    ['Deselect all in Africa', '1–10 of 250'],
  ]) {
    await trigger.tap()
    await page.getByRole('menuitem', { name, exact: true }).tap()
    await expect(page.getByRole('status')).toHaveText(status)
  }
})

test('the design system’s picker stays open, and always leaves the names', async ({ page }) => {
  await page.goto('/react-design-system/')
  await page.getByRole('button', { name: 'Columns', exact: true }).tap()
  const items = page.getByRole('menuitemcheckbox')
  await expect(items).not.toHaveCount(0)
  for (const item of await items.all()) await item.tap()
  await expect(items.and(page.locator('[aria-checked=true]'))).toHaveCount(0)
  await expect(page.locator('tbody tr').first()).toHaveText('Afghanistan')
})

for (const [title, example] of [
  ['react: the cities', 'react-server-paginated'],
  ['vue: the cities', 'vue-server-paginated'],
  ['in the design system, the countries', 'react-design-system'],
]) {
  test(`${title} are selected by a tap near a checkbox`, async ({ page }) => {
    await page.goto(`/${example}/`)
    const checkbox = page.locator('tbody').getByRole('checkbox').first()
    const target = checkbox.locator('..')
    expect(await target.boundingBox()).toMatchObject({ width: 44, height: 44 })
    await target.tap({ position: { x: 3, y: 3 } })
    await expect(checkbox).toBeChecked()
  })
}

test('no search field cuts its placeholder', async ({ page }) => {
  for (const path of [
    ...['react', 'vue', 'vanilla'].map((framework) => `${framework}-countries/`),
    ...['react', 'vue'].map((framework) => `${framework}-url-synced/?region=Asia`),
    'react-design-system/',
    'manual/',
  ]) {
    await page.goto(`/${path}`)
    // As its value, the text makes the field scroll if it is too long.
    const excess = await page.getByRole('searchbox').evaluate((input: HTMLInputElement) => {
      input.value = input.placeholder
      return input.scrollWidth - input.clientWidth
    })
    expect(excess, path).toBe(0)
  }
})
