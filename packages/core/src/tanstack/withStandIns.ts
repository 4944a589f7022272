import type { HostCell, HostRow } from '../model/types/host'
import type { Layout } from '../model/types/layout'

const renderNothing = (): null => null

/** A copy with some members replaced, whether its methods are its own or inherited. */
const amend = <T extends object>(original: T, changes: Partial<T>): T =>
  Object.assign(Object.create(original), original, changes)

/**
 * While collapsed columns are in the grid to be measured, cells that are in details or folded stay there.
 * Empty stand-ins keep their places, so that no cell is remounted or rendered twice.
 */
export function withStandIns(layout: Layout, row: HostRow, cells: HostCell[]): HostCell[] {
  if (!layout.probed.length) return cells
  const elsewhere = [...layout.elsewhere, ...(row.getIsDetailsExpanded() ? layout.details : [])]
  return cells.map((cell) => {
    const { column } = cell
    if (!elsewhere.includes(column)) return cell
    const columnDef = { ...column.columnDef, cell: renderNothing, aggregatedCell: renderNothing }
    return amend(cell, { column: amend(column, { columnDef }) })
  })
}
