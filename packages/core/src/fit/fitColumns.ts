import { collapseOrder } from './collapseOrder'
import { keyOf, toId } from './keyOf'
import { sum } from './sum'
import type { FitColumn, FitSpace } from './types'

export const isFolded = ({ id, foldsInto }: FitColumn, collapsed: Set<string>): boolean =>
  collapsed.has(id) && foldsInto !== undefined && !collapsed.has(foldsInto)

export const isInDetails = (column: FitColumn, collapsed: Set<string>): boolean =>
  collapsed.has(column.id) && column.hasDetails && !isFolded(column, collapsed)

/** Whether a column has collapsed that is not always so. */
export const isShortOfRoom = (columns: FitColumn[], collapsed: Set<string>): boolean =>
  columns.some(({ id, collapseBelow }) => collapsed.has(id) && collapseBelow < Infinity)

/** The ids of the columns that must collapse for the rest to fit. */
export function fitColumns(columns: FitColumn[], space: FitSpace): Set<string> {
  const { overhead, toggleWidth, maxColumns, minWidths } = space
  // An unknown width has room for everything, except a column that is always collapsed.
  const width = space.width || Number.MAX_VALUE
  const units = collapseOrder(columns)
  const isForcedOut = (unit: FitColumn[]): boolean =>
    unit.some((column) => width < column.collapseBelow)
  const queue = [...units.filter(isForcedOut), ...units.filter((unit) => !isForcedOut(unit))]

  const collapsed = new Set(columns.filter(({ isHeldOut }) => isHeldOut).map(toId))
  const hasData = columns.some((column) => column.isData)
  const countData = (list: FitColumn[]): number =>
    list.filter((column) => column.isData || !hasData).length
  let left = columns

  /** `next` is the unit that leaves if they do not. */
  function fits(next: FitColumn[]): boolean {
    if (left.length > maxColumns) return false
    if (!space.width) return true
    const hasDetails = columns.some((column) => isInDetails(column, collapsed))
    // A second column is worth rows of two lines.
    const isTight = countData(left) - countData(next) === 1
    const getWidth = (column: FitColumn): number =>
      // Text that we cut can be read only in an open row.
      (!hasDetails && column.uncutWidth) ||
      ((isTight && column.tightWidth) || column.width) -
        ((next.includes(column) && column.cuttable) || 0)
    if (overhead + sum(left.map(getWidth)) + (hasDetails ? toggleWidth : 0) > width) return false
    return (minWidths?.get(keyOf(columns.filter(({ id }) => !collapsed.has(id)))) ?? 0) <= width
  }

  for (const unit of queue) {
    if (!isForcedOut(unit) && fits(unit)) break
    // The title stays, and so does the last data column, whatever the width.
    const holdsTitle = !isForcedOut(unit) && unit.some(({ isTitle }) => isTitle)
    if (holdsTitle || countData(unit) === countData(left)) continue
    left = left.filter((column) => !unit.includes(column))
    for (const { id } of unit) collapsed.add(id)
  }
  for (const { id, canCollapse } of left)
    if (canCollapse && space.pushedOutIds?.includes(id)) collapsed.add(id)
  return space.isAllOrNothing && isShortOfRoom(columns, collapsed)
    ? fitColumns(columns, { ...space, maxColumns: 0, isAllOrNothing: false })
    : collapsed
}
