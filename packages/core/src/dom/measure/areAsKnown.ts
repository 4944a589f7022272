import { sum } from '../../fit/sum'
import { outerWidth, TOLERANCE } from '../grid/box'
import type { Grid } from '../grid/readGrid'
import type { Page } from '../styles/createPage'
import { isOurStyle } from '../styles/createStyles'

/**
 * Whether the columns still need what is known of them, as far as that shows without measuring. An
 * automatic layout shares out spare room in proportion to its columns' `max-content` widths, so
 * if the proportions are as they were, no column's content has changed its width.
 */
export function areAsKnown(
  { element, columns, heads, layout }: Grid,
  page: Page,
  maxContents: ReadonlyMap<string, number>,
): boolean {
  if (layout.probed.length || page.styles.has('widths')) return false
  const { display, tableLayout } = getComputedStyle(element)
  if (display !== 'table' || tableLayout !== 'auto') return false
  const all = heads.map((head, i) => ({
    width: outerWidth(head),
    known: maxContents.get(columns[i]!.id) ?? 0,
    isNarrowed: isOurStyle(head, 'width'),
  }))
  const sharing = all.filter(({ isNarrowed }) => !isNarrowed)
  const stretch = sum(sharing.map(({ width }) => width)) / sum(sharing.map(({ known }) => known))
  return (
    sharing.length > 1 &&
    stretch >= 1 &&
    all.every(
      ({ width, known, isNarrowed }) =>
        Math.abs(width - known * (isNarrowed ? 1 : stretch)) < TOLERANCE / 5,
    )
  )
}
