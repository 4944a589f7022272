import { canBreak, MANY_ROWS, pickByLength, sortByLength } from '../grid/pickByLength'
import { findCells, type Grid } from '../grid/readGrid'
import type { Rule } from './createStyles'

/**
 * Hides every row but those that each column is measured by. A new table has not been laid out
 * yet, and these few rows are enough to tell which columns cannot fit. The other cells of those
 * columns then leave without ever being styled or laid out, which is most of what they would cost.
 */
export function hideMostRows(grid: Grid): Rule[] {
  if (!grid.element.matches('table') || !grid.heads.length || grid.getDataRows().length < MANY_ROWS)
    return []

  const dataRows = grid.getDataRows().map(({ row }) => row)
  const cells = grid.positions.flatMap((_, index) => {
    const all = findCells(grid, index)
    const sorted = sortByLength(all)
    const longest = sorted.at(-1) ?? all[0]
    return longest && canBreak(longest) ? pickByLength(sorted) : (longest ?? [])
  })
  const shown = new Set(cells.map((cell) => cell.parentElement))
  return [
    [dataRows.filter((row) => !shown.has(row)), { display: 'none' }],
    // Whatever has been scrolled must not get shorter, or follow a row that moves.
    [[grid.element], { height: '1000000px', 'overflow-anchor': 'none' }],
  ]
}
