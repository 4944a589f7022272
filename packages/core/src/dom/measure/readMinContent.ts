import { LINE_BREAK, MANY_ROWS } from '../grid/pickByLength'
import type { Grid } from '../grid/readGrid'
import type { Ruler } from './createRuler'
import { keepFiguresWhole } from './figures'
import { allowCutting, takeLongest } from './findShrinkingContent'
import { bareControl, NARROW_ENOUGH } from './narrowControls'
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
  const { maxContent, leastNeed, hasFirmWidth, shrinkingContent, limit, cutLimit } = column
  if (shrinkingContent) return maxContent > Math.min(cutLimit, MIN_TITLE_WIDTH)
  return Math.min(limit, leastNeed) < maxContent && !hasFirmWidth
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
  const widths = picked.map((cell) => readCell(cell, Infinity, true))
  return Math.min(maxContent, Math.max(readCell(head, Infinity), ...widths))
}

function limitNeed(column: Reading, ruler: Ruler, minContent: number): Reading {
  const { index, maxContent, shrinkingContent } = column
  const firmWidth = column.hasFirmWidth ? ruler.ownWidths[index]! + column.frame : undefined
  const clamp = (width: number): number =>
    Math.min(maxContent, Math.max(Math.min(width, firmWidth ?? column.limit), minContent))
  const need = clamp(column.need)
  const cutWidth = shrinkingContent ? Math.max(firmWidth ?? column.cutLimit, minContent) : need
  const cuttable = Math.max(0, need - cutWidth)
  const leastNeed = clamp(column.leastNeed) - cuttable
  return { ...column, minContent, need, tightNeed: clamp(column.tightNeed), leastNeed, cuttable }
}

/** By column, for text with an ellipsis: how narrow the app's own CSS lets it be. A fixed layout cuts it anyway. */
function readUncutWidths(columns: Reading[], ruler: Ruler): Map<Reading, number> {
  const whole = columns.filter(
    ({ shrinkingContent, declaredWidth, index }) =>
      shrinkingContent === 'ellipsis' &&
      declaredWidth === undefined &&
      ruler.isAutomatic &&
      !ruler.hasZeroMaxWidth[index],
  )
  if (whole.length) ruler.layOut('min-content')
  return new Map(whole.map((column) => [column, readWidth(column.head, column.cellsInDetails)]))
}

/**
 * Lays the table out as narrow as it can be. Each need is then kept under the column's limit, and over
 * its longest word or figure.
 */
export function readMinContent(grid: Grid, columns: Reading[], ruler: Ruler): Reading[] {
  const controls = columns.filter(isOversizedControl)
  const narrowing = columns.filter(mayNeedLess)
  const shrinking = narrowing.flatMap((column) => (column.shrinkingContent ? column.cells : []))
  const uncutWidths = readUncutWidths(narrowing, ruler)
  if (controls.length || narrowing.some((column) => !column.isForcedToWrap)) {
    ruler.layOut(
      'min-content',
      ...allowCutting(shrinking, true),
      keepFiguresWhole(grid, narrowing),
      ...controls.flatMap(({ index }) => bareControl(grid, index)),
    )
  }

  return columns.map((column) => {
    if (controls.includes(column)) return { ...column, bareWidth: readWidth(column.head, []) }
    if (!narrowing.includes(column)) return column
    const minContent = column.isForcedToWrap ? readLongestWord(grid, column) : readNarrowest(column)
    const limited = limitNeed(column, ruler, minContent)
    const uncut = uncutWidths.get(column) ?? 0
    return uncut > limited.leastNeed + 1
      ? { ...limited, uncutWidth: Math.max(uncut, limited.need) }
      : limited
  })
}
