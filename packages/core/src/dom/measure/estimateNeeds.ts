import { MANY_ROWS, sortByLength, takeUsual } from '../grid/pickByLength'
import { findCells, type Grid } from '../grid/readGrid'
import { canWrap, createCellReader } from './readCellWidth'

/** A column needs at least this much. See `MeasuredNeed` for the two words. */
export interface Estimate {
  usual: number
  tight: number
}

function estimateNeed(grid: Grid, index: number, isTitle: boolean): Estimate {
  // New rows have yet to be given the styles under which a title wraps.
  const readCell = createCellReader(grid.element, { wrapsAll: isTitle })
  const cells = findCells(grid, index)
  const sorted = sortByLength(cells)
  const longest = sorted.at(-1) ?? cells[0]
  const tight = longest ? readCell(longest, 2) : 0
  if (!sorted.length || !(isTitle || canWrap(longest!))) return { usual: tight, tight }

  // If a fifth of the values and one more are this wide, four in five do not fit in less.
  const from = sorted.indexOf(takeUsual(sorted)!)
  const fifth = sorted.slice(from, cells.length < MANY_ROWS ? undefined : from + 1)
  return { usual: Math.max(tight, Math.min(...fifth.map((cell) => readCell(cell, 1)))), tight }
}

/**
 * What the columns in the grid need at least, from a few of their longest cells as they are laid out
 * now. That costs no layout, and on most page turns it shows that no column has to move.
 */
export function estimateNeeds(grid: Grid, wrapWidth: number): Map<string, Estimate> {
  const estimates = new Map<string, Estimate>()
  grid.heads.forEach((_, index) => {
    const { id, columnDef } = grid.columns[index]!
    if (columnDef.isDetailsToggle) return
    const { usual, tight } = estimateNeed(grid, index, id === grid.layout.titleId)
    estimates.set(id, { usual: Math.min(wrapWidth, usual), tight: Math.min(wrapWidth, tight) })
  })
  return estimates
}
