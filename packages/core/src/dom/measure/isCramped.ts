// Signs that columns are too narrow for their rows, though the table does not overflow. They cost no layout.
import { findCells, type Grid } from '../grid/readGrid'
import type { SizedColumn } from './columnSize'

/** What `line-height: normal` comes to, for each pixel of font size. */
const NORMAL_LINE_HEIGHT = 1.2

export const readTallestRow = (grid: Grid): number =>
  grid.getDataRows().reduce((most, { row }) => Math.max(most, row.offsetHeight), 0)

/** The height above which a row may have more than this many lines of text. */
export function readHeightOfLines({ sample, positions }: Grid, lines: number): number {
  const cell = sample[0]?.cells[positions.at(-1)!]
  if (!cell) return Infinity
  const { lineHeight, fontSize, paddingTop, paddingBottom } = getComputedStyle(cell)
  const line = parseFloat(lineHeight) || parseFloat(fontSize) * NORMAL_LINE_HEIGHT
  return (lines + 0.5) * line + parseFloat(paddingTop) + parseFloat(paddingBottom)
}

/** A fixed layout never widens a column, so a value that is too long sticks out of its cell. */
export const isSpilling = (grid: Grid, column: SizedColumn): boolean =>
  !column.hasFirmWidth &&
  !column.shrinkingContent &&
  [column.head, ...findCells(grid, column.index)].some((it) => it.scrollWidth > it.clientWidth)
