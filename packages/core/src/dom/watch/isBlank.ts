import { readSafely } from '../../model/readSafely'
import type { HostRow, HostTable } from '../../model/types/host'
import { findCells, type Grid } from '../grid/readGrid'

/** How many rows are looked at. */
const SAMPLE_ROWS = 5

const hasContent = (cell: HTMLElement): boolean =>
  /[\p{L}\p{N}]/u.test(cell.textContent) || !!cell.querySelector('img,svg,input,select,textarea')

const readLetters = (cell: HTMLElement): string => cell.textContent.replace(/\P{L}/gu, '')

/** Whether a table has no rows or only placeholders: empty records, or grey bars in place of text. */
export function isBlank(table: HostTable, grid: Grid): boolean {
  const rows = grid.sample.slice(0, SAMPLE_ROWS)
  const cellsByColumn = grid.columns.map((_, i) => findCells(grid, i, rows))
  // Placeholders may be numbered, but they all say the same.
  if (cellsByColumn.some((cells) => new Set(cells.map(readLetters)).size > 1)) return false

  const hasValues = (row: HostRow): boolean =>
    grid.layout.visible.some(
      ({ id, accessorFn }) => accessorFn && (readSafely(() => row.getValue(id)) ?? '') !== '',
    )
  if (!table.getRowModel().rows.slice(0, SAMPLE_ROWS).some(hasValues)) return true

  const cells = cellsByColumn.filter((_, i) => grid.columns[i]!.accessorFn).flat()
  return cells.filter(hasContent).length <= cells.length / 2
}
