import { sum } from '../../fit/sum'
import { padding } from '../grid/box'
import { findToggleWrappers } from '../grid/findToggleWrappers'
import { findCells, type Grid } from '../grid/readGrid'
import type { Rule } from '../styles/createStyles'
import type { ColumnSize, SizedColumn } from './columnSize'

/** A narrowed column keeps at most this much padding on each side. */
const MAX_NARROW_PADDING = 8

/** A control's column that is no wider than this keeps the width that the app gives it. */
export const NARROW_ENOUGH = 48

/** All that can give a column a width: its header, its `col` and its cells. */
export function findColumnBoxes(grid: Grid, index: number): HTMLElement[] {
  const position = grid.positions[index]!
  const rows = [...grid.getPlacedRows().values()].filter(({ spans }) => !spans)
  return [...grid.find('col').slice(position, position + 1), ...findCells(grid, index, rows)]
}

/** What a control's column gives up before another column leaves: its default size, and padding. */
export function getSpareWidth(column: ColumnSize): number {
  const { need, bareWidth, paddings, hasFirmWidth, isControl } = column
  if (!isControl || (hasFirmWidth && bareWidth === undefined)) return 0
  return (
    need - (bareWidth ?? need) + sum(paddings.map((side) => Math.max(0, side - MAX_NARROW_PADDING)))
  )
}

export const getNarrowWidth = (column: ColumnSize): number => column.need - getSpareWidth(column)

/** Styles that take away the width that the app gives a control, and the padding around a toggle. */
export function bareControl(grid: Grid, index: number): Rule[] {
  const boxes = findColumnBoxes(grid, index)
  const padded = findToggleWrappers(boxes).filter((box) => padding(box) >= 2 * MAX_NARROW_PADDING)
  return [
    [boxes, { width: 'auto', 'min-width': '0' }],
    [padded, { 'padding-inline': `${MAX_NARROW_PADDING}px` }],
  ]
}

/** The styles that take its spare width from it. */
export function narrowControl(grid: Grid, column: SizedColumn): Rule[] {
  const { index, head, paddings, bareWidth } = column
  if (!getSpareWidth(column) && bareWidth === undefined) return []
  const [left, right] = paddings.map((side) => `${Math.min(side, MAX_NARROW_PADDING)}px`)
  const isPadded = paddings.some((side) => side > MAX_NARROW_PADDING)
  return [
    ...(bareWidth === undefined ? [] : bareControl(grid, index)),
    [
      isPadded ? findColumnBoxes(grid, index) : [head],
      { 'padding-left': left!, 'padding-right': right! },
    ],
  ]
}
