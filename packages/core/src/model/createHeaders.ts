import type { Binding, HostColumn, HostHeader, HostTable } from './types/host'

/** TanStack builds headers only for the columns that render. This gives one for any column. */
export function createHeaders(
  table: HostTable,
  { completeHeader }: Binding,
): (column: HostColumn) => HostHeader {
  const headers = new WeakMap<HostColumn, HostHeader>()

  return (column) => {
    const header: HostHeader =
      headers.get(column) ??
      completeHeader({
        id: column.id,
        column,
        index: 0,
        depth: 1,
        colSpan: 1,
        rowSpan: 1,
        isPlaceholder: false,
        subHeaders: [],
        headerGroup: table.getHeaderGroups().at(-1),
        getLeafHeaders: () => [header],
        getContext: () => ({ table, header, column }),
      })
    headers.set(column, header)
    return header
  }
}
