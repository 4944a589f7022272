import type { Page } from '@playwright/test'
import axe from 'axe-core'

export interface Violation {
  rule: string
  html: string
  /** Whether the element is one that the library renders, or is inside one. */
  isInOurs: boolean
}

const OURS =
  '[data-details-toggle],[data-details-panel],[data-details-row],' +
  '[data-details-header-row],[data-details-footer-row]'

/** What axe finds on the page, one item for each element. */
export async function findViolations(page: Page): Promise<Violation[]> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source)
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
