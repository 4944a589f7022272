import type { Model } from '../../model/createModel'
import { readColumnKey, readOption } from '../../model/settings'
import type { HostColumn } from '../../model/types/host'
import { DETAILS_CELL } from '../grid/markers'
import type { Grid } from '../grid/readGrid'

/** A column to measure, with all that the app's options and state say of it. */
export interface Subject {
  /** Its place among the grid's columns. */
  index: number
  /** Its cells that are rendered outside the grid: in a row's details, or folded under another value. */
  cellsInDetails: HTMLElement[]
  /** Its `responsiveWidth`. */
  declaredWidth: number | undefined
  /** Whether the user has given it a width. */
  isDragged: boolean
  /** Whether it names the rows, and may be wrapped for that. */
  isTitle: boolean
  /** Whether it holds only a control, and may lose the width that the app gives it. */
  isControl: boolean
}

/** Whether another pinned column is placed by this one's size, and would overlap if that were not kept. */
function setsPinOffsets({ columns }: Grid, column: HostColumn): boolean {
  const side = column.getIsPinned?.()
  const pinned = columns.filter((each) => side && each.getIsPinned?.() === side)
  const innermost = side === 'left' || side === 'start' ? pinned.at(-1) : pinned[0]
  return !!innermost && innermost !== column
}

export function toSubject(
  { table, getState }: Model,
  grid: Grid,
  column: HostColumn,
  declaredWidth: number | undefined,
  holdsControls: boolean,
): Subject {
  const { id } = column
  const { probed, titleId } = grid.layout
  const isDragged = getState('columnSizing')?.[id] !== undefined
  const hasValuesElsewhere = probed.length > 0 && !readColumnKey(table, column, 'detailsCell')
  return {
    index: grid.columns.indexOf(column),
    cellsInDetails: hasValuesElsewhere
      ? grid.find(DETAILS_CELL).filter((cell) => cell.dataset.detailsCell === id)
      : [],
    declaredWidth,
    isDragged,
    isTitle:
      id === titleId &&
      readOption(table, 'wrapLines') === undefined &&
      // We set no widths in a table of divs, and so could not stop its title from wrapping too far.
      getComputedStyle(grid.element).display === 'table',
    isControl:
      holdsControls && declaredWidth === undefined && !isDragged && !setsPinOffsets(grid, column),
  }
}
