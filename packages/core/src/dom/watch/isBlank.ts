import { readSafely } from '../../model/readSafely'
import type { HostRow, HostTable } from '../../model/types/host'
import { findCells, type Grid } from '../grid/readGrid'

/** How many rows are looked at. */
const SAMPLE_ROWS = 5

/** Whether a table has no rows or only placeholders: empty records, or grey bars in place of text. */
export function isBlank(table: HostTable, grid: Grid): boolean {
  const hasValues = (row: HostRow): boolean =>
    grid.layout.visible.some(
      ({ id, accessorFn }) => accessorFn && (readSafely(() => row.getValue(id)) ?? '') !== '',
    )
  if (!table.getRowModel().rows.slice(0, SAMPLE_ROWS).some(hasValues)) return true

  const rows = grid.sample.slice(0, SAMPLE_ROWS)
  const cells = grid.columns.flatMap(({ accessorFn }, i) =>
    accessorFn ? findCells(grid, i, rows) : [],
  )
  const withText = cells.filter((cell) => /[\p{L}\p{N}]/u.test(cell.textContent))
  return withText.length <= cells.length / 2
}
