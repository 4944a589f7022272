import type { Model } from './types/model'
import { readColumnKey } from './settings'
import type { HostTable } from './types/host'
import type { CellIds, Home, Layout } from './types/layout'

/** Only a cell outside the grid has a `rowId`. The app's own content in details has no `columnId`. */
interface Cell {
  columnId?: string
  rowId?: string
}

export const canRemount = (table: HostTable, { columnId }: Cell): boolean =>
  table
    .getAllLeafColumns()
    .some((it) => it.id === columnId && readColumnKey(table, it, 'enableRemount'))

export function findHome({ collapsed, folded }: Layout, columnId: string | undefined): Home {
  if (folded.has(columnId!)) return 'folded'
  return collapsed.some(({ id }) => id === columnId) ? 'details' : 'grid'
}

/** The inputs that keep these cells where `layout` has them, and with `keepsOld` those held so far. */
export function toHolds(
  model: Model,
  layout: Layout,
  cells: Cell[],
  keepsOld: boolean,
): { holds: ReadonlyMap<string, Home>; heldCells: CellIds } {
  const { visible, details, folded } = layout
  const old = model.getInputs()
  const holds = new Map(keepsOld ? old.holds : [])
  const heldCells = new Map(keepsOld ? old.heldCells : [])
  for (const { columnId, rowId } of cells) {
    // The app's own content may belong to any of the columns in details.
    const isOwnContent = columnId === undefined && rowId !== undefined
    for (const { id } of isOwnContent ? details : visible.filter(({ id }) => id === columnId)) {
      const hostId = folded.get(id)
      holds.set(id, findHome(layout, id))
      if (hostId) holds.set(hostId, 'grid')
      else if (rowId !== undefined) heldCells.set(rowId, [...new Set(heldCells.get(rowId)).add(id)])
    }
  }
  return { holds, heldCells }
}
