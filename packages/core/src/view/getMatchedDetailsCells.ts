import { getModel } from '../model/getModel'
import { readSafely } from '../model/readSafely'
import type { HostColumn, HostRow, HostTable } from '../model/types/host'
import type { ResponsiveCollapseRow } from '../model/types/methods'

interface FilterFn {
  (row: HostRow, columnId: string, value: unknown, addMeta: () => void): boolean
  resolveFilterValue?: (value: unknown) => unknown
}

// On v9, only a table with `globalFilteringFeature` has these methods.
type SearchedTable = HostTable & { getGlobalFilterFn?: () => FilterFn | undefined }
type SearchedColumn = HostColumn & { getCanGlobalFilter: () => boolean }

/** v9 filters by `0` and `false`, and v8 takes them for no filter. */
const isFilter = (table: HostTable, value: unknown): boolean =>
  'atoms' in table ? (value ?? '') !== '' : !!value

/**
 * The cells in a row's details that match the table's global filter, in column order. With them, a
 * closed row can show why a search found it. It asks the table's own `globalFilterFn`, also with
 * `manualFiltering`.
 */
export function getMatchedDetailsCells<TCell>(row: ResponsiveCollapseRow<TCell>): TCell[] {
  const { table, getState } = getModel(row)
  const hostRow = row as unknown as HostRow
  const filter = getState('globalFilter')
  // A group's values are totals, which TanStack never searches.
  if (!isFilter(table, filter) || hostRow.groupingColumnId) return []
  const filterFn = (table as SearchedTable).getGlobalFilterFn?.()
  if (!filterFn) return []

  const value = filterFn.resolveFilterValue?.(filter) ?? filter
  // A fuzzy filter reports a rank through `addMeta`. The row keeps the one that it was sorted by.
  const matches = (column: SearchedColumn): boolean =>
    column.getCanGlobalFilter() && filterFn(hostRow, column.id, value, () => {})
  // TanStack stops at a row's first match, so it may never have run a later column's accessor.
  return hostRow
    .getDetailsCells()
    .filter(({ column }) => readSafely(() => matches(column as SearchedColumn))) as TCell[]
}
