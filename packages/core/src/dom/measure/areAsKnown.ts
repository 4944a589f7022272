import type { Need } from '../../fit/fitState'
import type { Grid } from '../grid/readGrid'
import { outerWidth, TOLERANCE } from '../grid/box'

/**
 * Whether the columns still need what is known of them, as far as that shows without measuring. An
 * automatic layout shares out spare room in proportion to what its columns need.
 */
export function areAsKnown(
  { element, columns, heads }: Grid,
  needs: ReadonlyMap<string, Need>,
): boolean {
  const { display, tableLayout } = getComputedStyle(element)
  if (display !== 'table' || tableLayout !== 'auto' || heads.length < 2) return false
  const known = columns.map(({ id }) => needs.get(id)?.width ?? 0)
  const widths = heads.map(outerWidth)
  const sum = (list: number[]): number => list.reduce((total, each) => total + each)
  const stretch = sum(widths) / sum(known)
  return (
    stretch >= 1 &&
    widths.every((width, i) => Math.abs(width - known[i]! * stretch) < TOLERANCE / 5)
  )
}
