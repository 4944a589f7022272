import { test as base, expect } from '@playwright/test'
import { dirname } from 'node:path'
import { skipOwnerStacks } from '../../scripts/skipOwnerStacks'

export { expect }

/** Fails any test whose page logs a warning or an error, unless `expectedErrors` matches it. */
export const test = base.extend<{ expectedErrors: RegExp | undefined }>({
  expectedErrors: [undefined, { option: true }],
  // A host's pages are under the name of the folder that holds its spec file.
  baseURL: ({ baseURL }, provide, { titlePath: [spec] }) => provide(`${baseURL}${dirname(spec!)}/`),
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
