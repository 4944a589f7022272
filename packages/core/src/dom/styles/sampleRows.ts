import type { Grid } from '../grid/readGrid'
import { isOurStyle, type Rule } from './createStyles'

/** With fewer rows than this, a sample saves less than it costs. */
const MIN_ROWS = 60

/** Whether a table is under the styles of `sampleRows`. */
export const isSampled = (table: HTMLElement): boolean => isOurStyle(table, 'height')

/**
 * Hides every row but those with the longest text of each column. A new table has not been laid out
 * yet, and these few rows are enough to tell which columns cannot fit. The other cells of those
 * columns then leave without ever being styled or laid out, which is most of what they would cost.
 */
export function sampleRows(grid: Grid): Rule[] {
  if (!grid.element.matches('table') || grid.rows.length < MIN_ROWS) return []

  const dataRows = grid.getDataRows().map(({ row }) => row)
  const longest: { row: HTMLElement; length: number }[] = []
  for (const { row, cells } of grid.getDataRows()) {
    cells.forEach(({ textContent: { length } }, x) => {
      if (length > (longest[x]?.length ?? -1)) longest[x] = { row, length }
    })
  }
  const sample = new Set(longest.map(({ row }) => row))
  return [
    [dataRows.filter((row) => !sample.has(row)), { display: 'none' }],
    // Whatever has been scrolled must not get shorter, or follow a row that moves.
    [[grid.element], { height: '1000000px', 'overflow-anchor': 'none' }],
  ]
}
