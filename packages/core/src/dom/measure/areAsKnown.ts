import type { Need } from '../../fit/fitState'
import { sum } from '../../fit/sum'
import { outerWidth, TOLERANCE } from '../grid/box'
import type { Grid } from '../grid/readGrid'
import { isOurStyle } from '../styles/createStyles'

/**
 * Whether the columns still need what is known of them, as far as that shows without measuring. An
 * automatic layout shares out spare room in proportion to what its columns need.
 */
export function areAsKnown(
  { element, columns, heads }: Grid,
  needs: ReadonlyMap<string, Need>,
): boolean {
  const { display, tableLayout } = getComputedStyle(element)
  if (display !== 'table' || tableLayout !== 'auto') return false
  const all = heads.map((head, i) => ({
    width: outerWidth(head),
    known: needs.get(columns[i]!.id)?.width ?? 0,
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
