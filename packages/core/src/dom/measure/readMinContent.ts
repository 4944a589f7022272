import type { Grid } from '../grid/readGrid'
import type { Ruler } from './createRuler'
import { allowCutting } from './findShrinkingContent'
import { findColumnBoxes, NARROW_ENOUGH } from './narrowControls'
import { readWidth, type Reading } from './readMaxContent'

/** How wide a squeezed cell would have to be for nothing to stick out. Content may reach into its padding. */
function readSpill(cell: HTMLElement): number {
  const isSpilling =
    cell.scrollWidth > cell.clientWidth && getComputedStyle(cell).overflowX === 'visible'
  return isSpilling ? cell.scrollWidth : 0
}

/** Whether a column may need less than `maxContent`. If none does, a layout is saved. */
function mayNeedLess(column: Reading): boolean {
  const { maxContent, tightNeed, hasFirmWidth, shrinkingContent, limit, cutLimit } = column
  if (shrinkingContent) return maxContent > cutLimit
  return Math.min(limit, tightNeed) < maxContent && !hasFirmWidth
}

const isOversizedControl = ({ isControl, widthAsSized }: Reading): boolean =>
  isControl && widthAsSized > NARROW_ENOUGH

/** Call it while the table is as narrow as it can be. */
function limitNeed(column: Reading, ruler: Ruler): Reading {
  const { index, head, cellsInDetails, cells, maxContent, shrinkingContent } = column
  const spills = shrinkingContent === 'ellipsis' ? cells.map(readSpill) : []
  const minContent = spills.reduce((a, b) => Math.max(a, b), readWidth(head, cellsInDetails))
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
  if (!narrowing.length && !controls.length) return columns
  const shrinking = narrowing.flatMap((column) => (column.shrinkingContent ? column.cells : []))
  ruler.layOut('min-content', ...allowCutting(shrinking, true), [
    controls.flatMap(({ index }) => findColumnBoxes(grid, index)),
    { width: 'auto', 'min-width': '0' },
  ])

  return columns.map((column) => {
    if (controls.includes(column)) return { ...column, bareWidth: readWidth(column.head, []) }
    return narrowing.includes(column) ? limitNeed(column, ruler) : column
  })
}
