import type { Ruler } from './createRuler'
import { squeeze } from './findShrinkingContent'
import { readWidth, type Reading } from './readMaxContent'

/** How wide a squeezed cell would have to be for nothing to stick out. Content may reach into its padding. */
function readSpill(cell: HTMLElement): number {
  const isSpilling =
    cell.scrollWidth > cell.clientWidth && getComputedStyle(cell).overflowX === 'visible'
  return isSpilling ? cell.scrollWidth : 0
}

/** Whether a column may need less than `maxContent`. If none does, a layout is saved. */
function mayNeedLess(column: Reading): boolean {
  const { maxContent, hasFirmWidth, shrinkingContent, limit, cutLimit } = column
  return shrinkingContent ? maxContent > cutLimit : maxContent > limit && !hasFirmWidth
}

/**
 * Lays the table out as narrow as it can be. Each need then comes down to the column's limit, but
 * not below its longest word. `isWrapped` tells of further columns whose longest word must be known.
 */
export function readMinContent(
  columns: Reading[],
  ruler: Ruler,
  isWrapped: (column: Reading) => boolean,
): Reading[] {
  const narrowing = columns.filter((column) => isWrapped(column) || mayNeedLess(column))
  if (!narrowing.length) return columns
  const shrinking = narrowing.flatMap((column) => (column.shrinkingContent ? column.cells : []))
  ruler.layOut('min-content', ...squeeze(shrinking, true))

  return columns.map((column) => {
    if (!narrowing.includes(column)) return column
    const { index, head, values, cells, maxContent, shrinkingContent } = column
    const spills = shrinkingContent === 'ellipsis' ? cells.map(readSpill) : []
    const minContent = spills.reduce((a, b) => Math.max(a, b), readWidth(head, values))
    const firmWidth = column.hasFirmWidth ? ruler.ownWidths[index]! + column.frame : undefined
    const need = Math.min(maxContent, Math.max(firmWidth ?? column.limit, minContent))
    const cutWidth = shrinkingContent ? Math.max(firmWidth ?? column.cutLimit, minContent) : need
    return { ...column, minContent, need, cuttable: Math.max(0, need - cutWidth) }
  })
}
