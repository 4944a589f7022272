import { padding } from '../grid/box'
import { canBreak, MANY_ROWS, pickByLength, sortByLength, takeUsual } from '../grid/pickByLength'
import type { Grid } from '../grid/readGrid'
import { createCellReader, type Lines, type ReadCell } from './readCellWidth'
import type { Reading } from './readMaxContent'

/** Text that is given exactly its width may still wrap, by rounding. */
const MARGIN = 0.25

/** Whether it is the text in a column that decides its width. */
export const isSizedByText = (column: Reading): boolean =>
  column.declaredWidth === undefined && !column.hasFirmWidth && !column.shrinkingContent

function readUsualWidth(grid: Grid, column: Reading, readCell: ReadCell): Reading {
  const { head, cellsInDetails, maxContent, isForcedToWrap } = column
  const read = (cell: HTMLElement, lines: Lines): number =>
    readCell(cell, lines, isForcedToWrap && cell !== head) +
    (cellsInDetails.includes(cell) ? padding(head) : 0)
  const hasManyRows = grid.getDataRows().length >= MANY_ROWS
  const sorted = sortByLength(grid, column.cells)
  const cells = hasManyRows ? pickByLength(sorted) : sorted
  if (![head, ...cells].some(canBreak)) return column

  const oneLine = cells.map((cell) => read(cell, 1))
  const usual = (hasManyRows ? oneLine[0] : takeUsual([...oneLine].sort((a, b) => a - b))) ?? 0
  // A cell takes less on two lines than on one, so few need reading again.
  const twoLines = cells.reduceRight(
    (most, cell, i) => (oneLine[i]! > most ? Math.max(most, read(cell, 2)) : most),
    read(head, 2),
  )
  // The widest cell shows what adding up has missed, such as an arrow drawn by `::after`.
  const missed = hasManyRows ? 0 : Math.max(0, maxContent - Math.max(read(head, 1), ...oneLine))
  const toWidth = (width: number): number => Math.min(maxContent, width + missed + MARGIN)
  return { ...column, need: toWidth(Math.max(usual, twoLines)), tightNeed: toWidth(twoLines) }
}

/**
 * Lowers the need of each column of text to the width at which four values in five take one line, and
 * neither a value nor the header takes more than two. Call it in the `max-content` layout.
 */
export function readUsualWidths(grid: Grid, columns: Reading[]): Reading[] {
  const readCell = createCellReader(grid.element)
  return columns.map((column) =>
    isSizedByText(column) ? readUsualWidth(grid, column, readCell) : column,
  )
}

/** Notes how wide each header is on two lines, which no rows can lessen. Call it in the same layout. */
export function readHeaderWidths(grid: Grid, columns: Reading[]): Reading[] {
  const readCell = createCellReader(grid.element)
  return columns.map((column) => ({ ...column, headerNeed: readCell(column.head, 2) }))
}
