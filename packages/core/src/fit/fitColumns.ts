import { collapseOrder } from './collapseOrder'
import { keyOf } from './keyOf'
import type { FitColumn, FitSpace } from './types'

/** The ids of the columns that must collapse for the rest to fit. */
export function fitColumns(columns: FitColumn[], space: FitSpace): Set<string> {
  const { overhead, toggleWidth, maxColumns, minWidths } = space
  // An unknown width has room for everything, except a column that is always collapsed.
  const width = space.width || Number.MAX_VALUE
  const units = collapseOrder(columns)
  const isForcedOut = (unit: FitColumn[]): boolean =>
    unit.some((column) => width < column.collapseBelow)
  const queue = [...units.filter(isForcedOut), ...units.filter((unit) => !isForcedOut(unit))]

  const collapsed = new Set<string>()
  const hasData = columns.some((column) => column.isData)
  const countData = (list: FitColumn[]): number =>
    list.filter((column) => column.isData || !hasData).length
  let dataLeft = countData(columns)
  let needed = columns.reduce((sum, column) => sum + column.width, overhead)
  let toggle = 0

  function fits(): boolean {
    if (columns.length - collapsed.size > maxColumns) return false
    if (!space.width) return true
    if (needed + toggle > width) return false
    return (minWidths?.get(keyOf(columns.filter(({ id }) => !collapsed.has(id)))) ?? 0) <= width
  }

  for (const unit of queue) {
    if (!isForcedOut(unit) && fits()) break
    // The last data column stays, whatever the width.
    if (countData(unit) === dataLeft) continue
    dataLeft -= countData(unit)
    for (const column of unit) {
      collapsed.add(column.id)
      needed -= column.width
      if (column.hasDetails) toggle = toggleWidth
    }
  }
  return collapsed
}
