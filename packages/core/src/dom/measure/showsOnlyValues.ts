import { readSafely } from '../../model/readSafely'
import type { HostTable } from '../../model/types/host'
import { MANY_ROWS } from '../grid/pickByLength'
import { findCells, type Grid } from '../grid/readGrid'

/**
 * Whether a column's cells show their values as they are, in the same markup. Its width on other rows
 * then follows from their values. Not so for a name with an email under it, or a badge on some rows.
 */
export function showsOnlyValues(table: HostTable, grid: Grid, index: number): boolean {
  const { rows } = table.getRowModel()
  const cells = findCells(grid, index)
  if (!rows.length || rows.length >= MANY_ROWS || rows.length !== cells.length) return false
  const countElements = (cell: HTMLElement): number => cell.getElementsByTagName('*').length
  return cells.every(
    (cell, i) =>
      cell.textContent.trim() ===
        readSafely(() => `${rows[i]!.getValue(grid.columns[index]!.id)}`) &&
      countElements(cell) === countElements(cells[0]!),
  )
}
