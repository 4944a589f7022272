import type { HostCell, HostRow } from '../model/types/host'
import type { Layout } from '../model/types/layout'

const renderNothing = (): null => null

/** A copy with some members replaced, whether its methods are its own or inherited. */
const amend = <T extends object>(original: T, changes: Partial<T>): T =>
  Object.assign(Object.create(original), original, changes)

/**
 * While collapsed columns are in the grid to be measured, an open row's cells stay in its details.
 * Empty stand-ins keep their places, so that no cell is remounted or rendered twice.
 */
export function withStandIns(layout: Layout, row: HostRow, cells: HostCell[]): HostCell[] {
  if (!layout.probed.length || !row.getIsDetailsExpanded()) return cells
  return cells.map((cell) => {
    const { column } = cell
    if (!layout.details.includes(column)) return cell
    const columnDef = { ...column.columnDef, cell: renderNothing, aggregatedCell: renderNothing }
    return amend(cell, { column: amend(column, { columnDef }) })
  })
}
