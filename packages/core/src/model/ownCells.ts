import { getModel } from './getModel'
import type { HostTable } from './types/host'

const tables = new WeakSet<HostTable>()

/** Components call this when they get `renderCell` or a `cell` slot. */
export const noteOwnCells = (tableOrRow: object): void =>
  void tables.add(getModel(tableOrRow).table)

/** Whether the app's `<td>` may render a cell by itself, and never call the column's `cell`. */
export const hasOwnCells = (table: HostTable): boolean => tables.has(table)
