import { expect, type Page } from '@playwright/test'

export const afterPaint = (page: Page) =>
  page.evaluate(async () => {
    await new Promise(requestAnimationFrame)
    await new Promise(requestAnimationFrame)
  })

export const expectHydrated = (page: Page) =>
  expect(page.locator('[data-collapse]:not(:has(style))')).toBeVisible()

/** Paints the server's HTML with its scripts held back. The function it returns lets them run. */
export async function openUnhydrated(page: Page) {
  let release = () => {}
  const released = new Promise<void>((resolve) => (release = resolve))
  await page.route('**/*.js*', (route) => released.then(() => route.continue()))
  await page.goto('/', { waitUntil: 'commit' })
  await expect(page.getByRole('contentinfo')).toBeVisible()
  await afterPaint(page)
  await expect(page.locator('[data-collapse]')).toHaveCount(0)

  return async () => {
    release()
    await expectHydrated(page)
    await afterPaint(page)
    await page.unrouteAll()
  }
}
