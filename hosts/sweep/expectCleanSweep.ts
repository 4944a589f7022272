import type { Page } from '@playwright/test'
import { findViolations } from './findViolations'
import { recordFrames, type SweepColumn } from './recordFrames'
import { expect, test } from './test'

export interface SweepOptions {
  /** The columns that can collapse or stay, most important first, with the open row's values. */
  columns: SweepColumn[]
  /** Opens that row, at 375 px. By default it clicks the first toggle. */
  open?: () => Promise<void>
}

/**
 * Takes a page's one table from 1200 to 320 px and back with a row open, and checks every frame.
 * It leaves the page at 375 px, with a picture of it among the test's results.
 */
export async function expectCleanSweep(page: Page, { columns, open }: SweepOptions): Promise<void> {
  test.slow()
  const container = page.locator('[data-collapse]')
  await page.setViewportSize({ width: 2400, height: 900 })
  await expect(container).toHaveAttribute('data-collapse', 'none')
  // With nothing collapsed, what axe finds outside our elements is the host's own.
  const hostRules = (await findViolations(page)).map(({ rule }) => rule)

  await page.setViewportSize({ width: 375, height: 900 })
  await expect(container).toHaveAttribute('data-collapse', 'some')
  await (open ? open() : page.locator('[data-details-toggle]').first().click())
  await expect(page.locator('[data-details-panel]')).toBeVisible()

  await page.setViewportSize({ width: 1280, height: 900 })
  const frames = await container.evaluate(recordFrames, columns)
  for (const { width, overflow, shown, fitting, misplaced, details } of frames) {
    const at = `at ${width} px`
    expect(overflow, `overflow ${at}`).toBeLessThanOrEqual(0.5)
    expect(shown, `columns ${at}`).toEqual(fitting)
    expect(misplaced, `headers away from their cells ${at}`).toEqual([])
    const byLabel = (a: { label: string }, b: { label: string }) => a.label.localeCompare(b.label)
    expect(details.toSorted(byLabel), `details ${at}`).toEqual(
      columns
        .filter(({ label }) => !shown.includes(label))
        .map(({ label, value }) => ({ label, value: expect.stringContaining(value) }))
        .sort(byLabel),
    )
  }
  // Columns did come and go.
  expect(new Set(frames.map(({ shown }) => shown.length)).size).toBeGreaterThan(2)

  await page.setViewportSize({ width: 375, height: 900 })
  await expect(page.locator('[data-details-panel]')).toBeVisible()
  await page.screenshot({ path: test.info().outputPath('375.png'), animations: 'disabled' })
  const violations = await findViolations(page)
  expect(violations.filter(({ rule, isInOurs }) => isInOurs || !hostRules.includes(rule))).toEqual(
    [],
  )
}
