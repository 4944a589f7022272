import type { Page } from '@playwright/test'
import type axe from 'axe-core'
import { readFileSync } from 'node:fs'

export interface Violation {
  rule: string
  html: string
  /** Whether the element is one that the library renders, or is inside one. */
  isInOurs: boolean
}

/** Minified, since each page has to be sent it and to parse it. */
const AXE_SOURCE = readFileSync(new URL(import.meta.resolve('axe-core/axe.min.js')), 'utf8')

const OURS =
  '[data-details-toggle],[data-details-panel],[data-details-row],' +
  '[data-details-header-row],[data-details-footer-row]'

/** What axe finds on the page, one item for each element. */
export async function findViolations(page: Page): Promise<Violation[]> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE_SOURCE)
  return page.evaluate(async (ours) => {
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run({
      resultTypes: ['violations'],
      elementRef: true,
    })
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, element }) => ({ rule: id, html, isInOurs: !!element?.closest(ours) })),
    )
  }, OURS)
}
