import type { Model } from '../../model/types/model'
import { readColumnKey, readOption } from '../../model/settings'
import type { HostColumn } from '../../model/types/host'
import { DETAILS_CELL } from '../grid/markers'
import type { Grid } from '../grid/readGrid'

/** A column to measure, with all that the app's options and state say of it. */
export interface Subject {
  /** Its place among the grid's columns. */
  index: number
  head: HTMLElement
  /** Its cells that are rendered outside the grid: in a row's details, or folded under another value. */
  cellsInDetails: HTMLElement[]
  /** Its `responsiveWidth`. */
  declaredWidth: number | undefined
  /** Whether its width must not shrink: the user has dragged it, or a sticky column is placed by it. */
  keepsWidth: boolean
  /** Whether it names the rows, and may be wrapped for that. */
  isTitle: boolean
  /** Whether it holds only a control, and may lose the width and padding that the app gives it. */
  isControl: boolean
}

/** Whether another pinned column is placed by this one's size, and would overlap if that were not kept. */
function setsPinOffsets({ columns }: Grid, column: HostColumn): boolean {
  const side = column.getIsPinned?.()
  const pinned = columns.filter((each) => side && each.getIsPinned?.() === side)
  const innermost = side === 'left' || side === 'start' ? pinned.at(-1) : pinned[0]
  return !!innermost && innermost !== column
}

/** The same for columns that CSS makes sticky, as when the names have `left: 68px` beside the checkboxes. */
function setsStickyOffsets({ sample, positions }: Grid, index: number): boolean {
  const styles = positions.map((x) => sample[0]?.cells[x] && getComputedStyle(sample[0].cells[x]))
  return (['left', 'right'] as const).some((side) => {
    const sticky = styles.filter((it) => it?.position === 'sticky' && it[side] !== 'auto')
    const own = sticky.find((it) => it === styles[index])
    return own && sticky.some((it) => parseFloat(it![side]) > parseFloat(own[side]))
  })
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
  const index = grid.columns.indexOf(column)
  const keepsWidth = getState('columnSizing')?.[id] !== undefined || setsStickyOffsets(grid, index)
  const hasValuesElsewhere = probed.length > 0 && !readColumnKey(table, column, 'detailsCell')
  return {
    index,
    head: grid.heads[index]!,
    cellsInDetails: hasValuesElsewhere
      ? grid.find(DETAILS_CELL).filter((cell) => cell.dataset.detailsCell === id)
      : [],
    declaredWidth,
    keepsWidth,
    isTitle:
      id === titleId &&
      readOption(table, 'wrapLines') === undefined &&
      // We set no widths in a table of divs, and so could not stop its title from wrapping too far.
      getComputedStyle(grid.element).display === 'table',
    isControl:
      holdsControls && declaredWidth === undefined && !keepsWidth && !setsPinOffsets(grid, column),
  }
}
