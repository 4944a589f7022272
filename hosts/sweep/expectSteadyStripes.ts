import type { Page } from '@playwright/test'
import { expect } from './test'

/** For a page of four collapsed rows, of which the even ones have a background. */
export async function expectSteadyStripes(page: Page): Promise<void> {
  const rows = page.locator('tbody tr:has([data-details-toggle])')
  async function expectStripes(): Promise<void> {
    // A row under the pointer has a colour of its own.
    await page.mouse.move(0, 0)
    await expect
      .poll(() =>
        rows.evaluateAll((all) => {
          const colours = all.map((row) => getComputedStyle(row).backgroundColor)
          return colours.map((colour) => colour !== colours[0])
        }),
      )
      .toEqual([false, true, false, true])
  }

  await expectStripes()
  await page.locator('[data-details-toggle]').first().click()
  await expect(page.locator('[data-details-panel]')).toBeVisible()
  await expectStripes()
}
