import { isSomeTemporary } from '../../fit/afterMeasuring'
import type { Changes, FitState } from '../../fit/fitState'
import { readOption } from '../../model/settings'
import type { HostTable } from '../../model/types/host'
import { MANY_ROWS, sortByLength, takeUsual } from '../grid/pickByLength'
import { findCells, type Grid } from '../grid/readGrid'
import { getWrapWidth } from './measureColumns'
import { createCellReader } from './readCellWidth'
import { canWrap } from './wrapTitle'

/** A column needs at least this much. See `MeasuredNeed` for the two words. */
interface Estimate {
  usual: number
  tight: number
}

function estimateNeed(grid: Grid, index: number, isTitle: boolean): Estimate {
  const readCell = createCellReader(grid.element)
  const cells = findCells(grid, index)
  const sorted = sortByLength(grid, cells)
  const longest = sorted.at(-1) ?? cells[0]
  const tight = longest ? readCell(longest, 2, isTitle) : 0
  if (!sorted.length || !(isTitle || canWrap(longest!))) return { usual: tight, tight }

  // Of ten values, take the three longest. The usual width is at least that of the narrowest of them.
  const from = sorted.indexOf(takeUsual(sorted)!)
  const fifth = sorted.slice(from, cells.length < MANY_ROWS ? undefined : from + 1)
  return { usual: Math.max(tight, Math.min(...fifth.map((cell) => readCell(cell, 1)))), tight }
}

/**
 * On a page turn with collapsed columns, adds to `changes` what a few of the longest cells say of each
 * column in the grid. They are read as they are laid out now, so this costs far less than measuring,
 * and mostly shows that no column can move.
 */
export function addEstimates(
  table: HostTable,
  grid: Grid,
  last: FitState | undefined,
  changes: Changes,
): Changes {
  const isPageTurn = changes.cause === 'rows' && grid.layout.isShortOfRoom && !changes.reset.length
  if (!isPageTurn || !grid.heads.length || readOption(table, 'wrapLines') !== undefined)
    return changes
  const wrapWidth = getWrapWidth(table)
  const usualAtLeast = new Map<string, number>()
  // Rows that are merely taller than the last page's are no sign that a column is too narrow.
  const disturbed = isSomeTemporary(last) ? [...changes.disturbed] : []

  grid.columns.forEach(({ id, columnDef }, index) => {
    if (columnDef.isDetailsToggle) return
    const { usual, tight } = estimateNeed(grid, index, id === grid.layout.titleId)
    usualAtLeast.set(id, Math.min(wrapWidth, usual))
    // Text under `nowrap` may need more than `wrapWidth`. If it does not fit, the table overflows, and
    // that has every column measured.
    const hasOutgrown = Math.min(wrapWidth, tight) > (last?.needs.get(id)?.width ?? 0) + 1
    if (hasOutgrown && !changes.declared.has(id)) disturbed.push(id)
  })
  return { ...changes, usualAtLeast, disturbed }
}
