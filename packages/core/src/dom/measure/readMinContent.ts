import { isShown } from '../grid/box'
import type { Grid } from '../grid/readGrid'
import type { Ruler } from './createRuler'
import { keepFiguresWhole } from './figures'
import { allowCutting } from './findShrinkingContent'
import { bareControl } from './narrowControls'
import { readWidth, type Reading } from './readMaxContent'
import { MIN_TITLE_WIDTH } from './shareRoom'
import { wrapTitle } from './wrapTitle'

/** How wide a squeezed cell would have to be for nothing to stick out. Content may reach into its padding. */
function readSpill(cell: HTMLElement): number {
  const isSpilling =
    cell.scrollWidth > cell.clientWidth && getComputedStyle(cell).overflowX === 'visible'
  return isSpilling ? cell.scrollWidth : 0
}

/** Whether a column may need less than `maxContent`. If none does, a layout is saved. */
function mayNeedLess(column: Reading): boolean {
  const { maxContent, least, hasFirmWidth, shrinkingContent, limit, cutLimit } = column
  if (shrinkingContent) return maxContent > Math.min(cutLimit, MIN_TITLE_WIDTH)
  return Math.min(limit, least) < maxContent && !hasFirmWidth
}

/** Call it while the table is as narrow as it can be. */
function readNarrowest(column: Reading): number {
  const spills = column.shrinkingContent === 'ellipsis' ? column.cells.map(readSpill) : []
  return spills.reduce((a, b) => Math.max(a, b), readWidth(column))
}

/** `uncut` is how narrow the app's own CSS lets text with an ellipsis be. */
function limitNeed(column: Reading, minContent: number, uncut = 0): Reading {
  const { maxContent, shrinkingContent, limit, cutLimit } = column
  const clamp = (width: number): number =>
    Math.min(maxContent, Math.max(Math.min(width, limit), minContent))
  const need = clamp(column.need)
  const cuttable = shrinkingContent ? Math.max(0, need - Math.max(cutLimit, minContent)) : 0
  const least = clamp(column.least) - cuttable
  const uncutWidth = uncut > least + 1 ? Math.max(uncut, need) : undefined
  return {
    ...column,
    minContent,
    need,
    tight: clamp(column.tight),
    least,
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
  if (controls.length || narrowing.length) {
    ruler.layOut(
      'min-content',
      ...allowCutting(shrinking, true),
      ...wrapTitle(narrowing.flatMap((it) => (it.isForcedToWrap ? it.cells.filter(isShown) : []))),
      keepFiguresWhole(grid, narrowing),
      ...controls.flatMap(({ index }) => bareControl(grid, index)),
    )
  }

  return columns.map((column) => {
    if (controls.includes(column)) return { ...column, bareWidth: readWidth(column) }
    if (!narrowing.includes(column)) return column
    return limitNeed(column, readNarrowest(column), uncutWidths[whole.indexOf(column)])
  })
}
