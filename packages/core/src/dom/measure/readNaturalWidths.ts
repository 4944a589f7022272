import { outerWidth, padding, takenWidth } from '../grid/box'
import { findCells, type Grid } from '../grid/readGrid'
import type { ColumnSize } from './columnSize'
import { createRuler, type Ruler } from './createRuler'
import { holdsBar } from './findShrinkingContent'
import { readMaxContent, type Policy, type Reading } from './readMaxContent'
import { readMinContent } from './readMinContent'
import { readUsualWidths } from './readUsualWidths'
import type { Subject } from './toSubject'
import type { Restyle } from './tryStyles'

export interface NaturalWidths {
  sizes: ColumnSize[]
  /** What each column takes besides its cells: `border-spacing`, or a grid's `column-gap`. */
  spacing: number
  /** What the table takes besides its columns. */
  overhead: number
}

function readSpacing(table: HTMLElement): number {
  const { display, columnGap, borderCollapse, borderSpacing } = getComputedStyle(table)
  if (display !== 'table') return parseFloat(columnGap) || 0
  return borderCollapse === 'collapse' ? 0 : parseFloat(borderSpacing)
}

const needExactly = (width: number): Partial<Reading> => ({
  need: width,
  tight: width,
  least: width,
})

/** A progress bar asks for no width of its own, so it needs the one that is declared for it. */
function widenBar(grid: Grid, column: Reading, spacing: number): Reading {
  const { index, declaredWidth = 0, maxContent } = column
  const isBar =
    maxContent < declaredWidth && findCells(grid, index, grid.sample.slice(0, 1)).some(holdsBar)
  return isBar ? { ...column, ...needExactly(declaredWidth - spacing) } : column
}

/** At no width, a fixed layout has room only for the columns that have a width of their own. */
function readFixedWidths(grid: Grid, columns: Reading[], ruler: Ruler): Reading[] {
  if (!ruler.isFixed) return columns
  ruler.layOutWithOwnWidths('0', [[grid.element], { 'table-layout': 'fixed' }])
  return columns.map((column) => {
    const hasFirmWidth = column.head.clientWidth > padding(column.head) + 1
    const width = outerWidth(column.head)
    const firm = hasFirmWidth && {
      ...needExactly(width),
      empty: width,
      maxContent: width,
      minContent: width,
    }
    // It could not grow again, as it must when a pencil turns into Save and Cancel.
    const keepsWidth = hasFirmWidth && !grid.columns[column.index]!.columnDef.isDetailsToggle
    return { ...column, hasFirmWidth, ...firm, isControl: column.isControl && !keepsWidth }
  })
}

/**
 * What each column needs, in steps that each refine the last:
 *
 * 1. Lay the table out at `max-content`. A column needs its widest cell.
 * 2. In that same layout, add up what each cell holds. A column of text needs only its usual width.
 * 3. Lay it out at `min-content`, if some column may need less than in step 1. A need is at most
 *    `wrapWidth`, and at least the longest word.
 * 4. In a fixed layout, a column with a width of its own needs just that.
 */
export function readNaturalWidths(
  grid: Grid,
  subjects: Subject[],
  policy: Policy,
  restyle: Restyle,
): NaturalWidths {
  const spacing = readSpacing(grid.element)
  const ruler = createRuler(grid, subjects, restyle)

  const widest = readMaxContent(grid, subjects, ruler, policy).map((column) =>
    widenBar(grid, column, spacing),
  )
  const overhead = grid.heads.reduce(
    (rest, head) => rest - outerWidth(head) - spacing,
    takenWidth(grid),
  )
  const usual = readUsualWidths(grid, widest, policy)
  const sizes = readFixedWidths(grid, readMinContent(grid, usual, ruler), ruler)
  return { sizes, spacing, overhead }
}
