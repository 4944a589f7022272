import { test as base, expect, type Page } from '@playwright/test'
import type axe from 'axe-core'
import { readFileSync } from 'node:fs'

export { expect }

/** Fails any test whose page logs a warning or an error, unless `expectedErrors` matches it. */
export const test = base.extend<{ expectedErrors: RegExp | undefined }>({
  expectedErrors: [undefined, { option: true }],
  page: async ({ page, expectedErrors }, provide) => {
    const problems: string[] = []
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (message) => {
      if (['warning', 'error'].includes(message.type())) problems.push(message.text())
    })
    // A ResizeObserver loop is reported to the window alone.
    await page.addInitScript(() => addEventListener('error', (e) => console.error(e.message)))
    await provide(page)
    expect(problems.filter((problem) => !expectedErrors?.test(problem))).toEqual([])
  },
})

/** Minified, since each page has to be sent it and to parse it. */
const AXE_SOURCE = readFileSync(new URL(import.meta.resolve('axe-core/axe.min.js')), 'utf8')

export async function expectAccessible(page: Page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE_SOURCE)
  // The full results are slow to build and to send back.
  const violations = await page.evaluate<axe.Result[]>(
    `axe.run({ resultTypes: ['violations'] }).then((results) => results.violations)`,
  )
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
}

/** Neither the page nor any table's container scrolls sideways. */
export async function expectNoOverflow(page: Page) {
  const excess = await page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('[data-collapse]')].map(
      (element) => element.scrollWidth - element.clientWidth,
    ),
  )
  expect(excess.length).toBeGreaterThan(1)
  expect(Math.max(...excess)).toBe(0)
}
