import { LINE_BREAK, MANY_ROWS, sortByLength } from '../grid/pickByLength'
import type { Grid } from '../grid/readGrid'
import type { Ruler } from './createRuler'
import { keepFiguresWhole } from './figures'
import { allowCutting } from './findShrinkingContent'
import { bareControl } from './narrowControls'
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

/** Call it while the table is as narrow as it can be. */
function readNarrowest(column: Reading): number {
  const spills = column.shrinkingContent === 'ellipsis' ? column.cells.map(readSpill) : []
  return spills.reduce((a, b) => Math.max(a, b), readWidth(column))
}

const countLongestWord = (cell: HTMLElement): number =>
  Math.max(...cell.textContent.split(LINE_BREAK).map(({ length }) => length))

/** The same for a title under `nowrap`. A layout would tell only after each of its cells was restyled. */
function readLongestWord(grid: Grid, { head, cells, maxContent }: Reading): number {
  const readCell = createCellReader(grid.element)
  const picked = cells.length < MANY_ROWS ? cells : sortByLength(cells, countLongestWord).slice(-2)
  const widths = picked.map((cell) => readCell(cell, Infinity, true))
  return Math.min(maxContent, Math.max(readCell(head, Infinity), ...widths))
}

/** `uncut` is how narrow the app's own CSS lets text with an ellipsis be. */
function limitNeed(column: Reading, minContent: number, uncut = 0): Reading {
  const { maxContent, shrinkingContent, limit, cutLimit } = column
  const clamp = (width: number): number =>
    Math.min(maxContent, Math.max(Math.min(width, limit), minContent))
  const need = clamp(column.need)
  const cuttable = shrinkingContent ? Math.max(0, need - Math.max(cutLimit, minContent)) : 0
  const leastNeed = clamp(column.leastNeed) - cuttable
  const uncutWidth = uncut > leastNeed + 1 ? Math.max(uncut, need) : undefined
  return {
    ...column,
    minContent,
    need,
    tightNeed: clamp(column.tightNeed),
    leastNeed,
    cuttable,
    uncutWidth,
  }
}

/** In a fixed layout, or with a declared width, it is the app that has text cut. */
const isCutOnlyByUs = (column: Reading, ruler: Ruler): boolean =>
  column.shrinkingContent === 'ellipsis' &&
  column.declaredWidth === undefined &&
  ruler.isAutomatic &&
  !ruler.hasZeroMaxWidth[column.index]

/**
 * Lays the table out as narrow as it can be. Each need is then kept under the column's limit, and over
 * its longest word or figure.
 */
export function readMinContent(grid: Grid, columns: Reading[], ruler: Ruler): Reading[] {
  const controls = columns.filter(({ isOversized }) => isOversized)
  const narrowing = columns.filter(mayNeedLess)
  const shrinking = narrowing.flatMap((column) => (column.shrinkingContent ? column.cells : []))
  const whole = narrowing.filter((column) => isCutOnlyByUs(column, ruler))
  if (whole.length) ruler.layOut('min-content')
  const uncutWidths = whole.map(readWidth)
  if (controls.length || narrowing.some((column) => !column.isForcedToWrap)) {
    ruler.layOut(
      'min-content',
      ...allowCutting(shrinking, true),
      keepFiguresWhole(grid, narrowing),
      ...controls.flatMap(({ index }) => bareControl(grid, index)),
    )
  }

  return columns.map((column) => {
    if (controls.includes(column)) return { ...column, bareWidth: readWidth(column) }
    if (!narrowing.includes(column)) return column
    const minContent = column.isForcedToWrap ? readLongestWord(grid, column) : readNarrowest(column)
    return limitNeed(column, minContent, uncutWidths[whole.indexOf(column)])
  })
}
