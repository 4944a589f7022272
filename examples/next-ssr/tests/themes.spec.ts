import type { Page } from '@playwright/test'
import { expect, expectAccessible, test } from '../../tests/fixtures'
import { expectHydrated, openUnhydrated } from './openUnhydrated'

test.use({ viewport: { width: 375, height: 900 } })

/** Notes the colours of the page and of a toggle in every frame, from the first that has both. */
const watchColours = (page: Page) =>
  page.addInitScript(() => {
    const seen = new Set<string>()
    Object.assign(window, { seen })
    requestAnimationFrame(function note() {
      const toggle = document.querySelector('[data-details-toggle]')
      if (toggle) {
        seen.add(
          `${getComputedStyle(document.body).backgroundColor} ${getComputedStyle(toggle).color}`,
        )
      }
      requestAnimationFrame(note)
    })
  })
const readColours = (page: Page) => page.evaluate<string[]>('[...seen]')

// Each is chosen against the system's scheme, which is what a flash would show.
for (const [theme, colorScheme] of [
  ['Light', 'dark'],
  ['Dark', 'light'],
  ['Brand', 'light'],
] as const) {
  test(`the ${theme} theme applies at once, and is the only one painted on the next visit`, async ({
    page,
  }) => {
    await page.emulateMedia({ colorScheme })
    await watchColours(page)
    await page.goto('/')
    await expectHydrated(page)
    const button = page.getByRole('button', { name: theme, exact: true })
    if (theme === 'Brand') await page.getByLabel('Brand colour').fill('#ffee00')
    else await button.click()
    await expect(button).toHaveAttribute('aria-pressed', 'true')
    await expect.poll(() => readColours(page)).toHaveLength(2)
    const [, chosen] = await readColours(page)

    const hydrate = await openUnhydrated(page)
    await hydrate()
    expect(await readColours(page)).toEqual([chosen])
    await expect(page.getByLabel('Brand colour')).toHaveValue(
      theme === 'Brand' ? '#ffee00' : '#0d9488',
    )
    await page.getByRole('button', { name: 'Details for Shanghai' }).click()
    await expectAccessible(page)
  })
}

test('cookies that are no theme get the default', async ({ request }) => {
  const cookie = `theme=constructor; brand=${encodeURIComponent('#000000;display:none')}`
  const html = await (await request.get('/', { headers: { cookie } })).text()
  expect(html).toContain('data-theme="system" style="--brand:#0d9488"')
})
