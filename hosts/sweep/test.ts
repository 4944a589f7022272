import { test as base, expect } from '@playwright/test'
import { skipOwnerStacks } from '../../scripts/skipOwnerStacks'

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
    await page.addInitScript(skipOwnerStacks)
    await provide(page)
    expect(problems.filter((problem) => !expectedErrors?.test(problem))).toEqual([])
  },
})
