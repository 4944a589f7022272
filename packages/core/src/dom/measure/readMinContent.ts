import { LINE_BREAK, MANY_ROWS } from '../grid/pickByLength'
import type { Grid } from '../grid/readGrid'
import type { Ruler } from './createRuler'
import { allowCutting, takeLongest } from './findShrinkingContent'
import { findColumnBoxes, NARROW_ENOUGH } from './narrowControls'
import { createCellReader } from './readCellWidth'
import { readWidth, type Reading } from './readMaxContent'
import { MIN_TITLE_WIDTH } from './shareRoom'

/** How wide a squeezed cell would have to be for nothing to stick out. Content may reach into its padding. */
function readSpill(cell: HTMLElement): number {
  const isSpilling =
    cell.scrollWidth > cell.clientWidth && getComputedStyle(cell).overflowX === 'visible'
  return isSpilling ? cell.scrollWidth : 0
}

/** Whether a column may need less than `maxContent`. If none does, a layout is saved. */
function mayNeedLess(column: Reading): boolean {
  const { maxContent, tightNeed, hasFirmWidth, shrinkingContent, limit, cutLimit } = column
  if (shrinkingContent) return maxContent > Math.min(cutLimit, MIN_TITLE_WIDTH)
  return Math.min(limit, tightNeed) < maxContent && !hasFirmWidth
}

const isOversizedControl = ({ isControl, widthAsSized }: Reading): boolean =>
  isControl && widthAsSized > NARROW_ENOUGH

/** Call it while the table is as narrow as it can be. */
function readNarrowest({ head, cellsInDetails, cells, shrinkingContent }: Reading): number {
  const spills = shrinkingContent === 'ellipsis' ? cells.map(readSpill) : []
  return spills.reduce((a, b) => Math.max(a, b), readWidth(head, cellsInDetails))
}

const countLongestWord = (text: string): number =>
  Math.max(...text.split(LINE_BREAK).map(({ length }) => length))

/** The same for a title under `nowrap`. A layout would tell only after each of its cells was restyled. */
function readLongestWord(grid: Grid, { head, cells, maxContent }: Reading): number {
  const readCell = createCellReader(grid.element)
  const picked = cells.length < MANY_ROWS ? cells : takeLongest(cells, 2, countLongestWord)
  const widths = picked.map((cell) => readCell(cell, 'any', true))
  return Math.min(maxContent, Math.max(readCell(head, 'any'), ...widths))
}

function limitNeed(column: Reading, ruler: Ruler, minContent: number): Reading {
  const { index, maxContent, shrinkingContent } = column
  const firmWidth = column.hasFirmWidth ? ruler.ownWidths[index]! + column.frame : undefined
  const clamp = (width: number): number =>
    Math.min(maxContent, Math.max(Math.min(width, firmWidth ?? column.limit), minContent))
  const need = clamp(column.need)
  const cutWidth = shrinkingContent ? Math.max(firmWidth ?? column.cutLimit, minContent) : need
  const cuttable = Math.max(0, need - cutWidth)
  return { ...column, minContent, need, tightNeed: clamp(column.tightNeed), cuttable }
}

/**
 * Lays the table out as narrow as it can be. Each need is then kept under the column's limit, and over
 * its longest word. `needsMinContent` tells of further columns whose longest word must be known.
 */
export function readMinContent(
  grid: Grid,
  columns: Reading[],
  ruler: Ruler,
  needsMinContent: (column: Reading) => boolean,
): Reading[] {
  const controls = columns.filter(isOversizedControl)
  const narrowing = columns.filter((column) => needsMinContent(column) || mayNeedLess(column))
  const shrinking = narrowing.flatMap((column) => (column.shrinkingContent ? column.cells : []))
  if (controls.length || narrowing.some((column) => !column.isForcedToWrap)) {
    ruler.layOut('min-content', ...allowCutting(shrinking, true), [
      controls.flatMap(({ index }) => findColumnBoxes(grid, index)),
      { width: 'auto', 'min-width': '0' },
    ])
  }

  return columns.map((column) => {
    if (controls.includes(column)) return { ...column, bareWidth: readWidth(column.head, []) }
    if (!narrowing.includes(column)) return column
    const minContent = column.isForcedToWrap ? readLongestWord(grid, column) : readNarrowest(column)
    return limitNeed(column, ruler, minContent)
  })
}
