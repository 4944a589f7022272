import type { HostColumn, HostTable } from './types/host'

/** The leaf columns in the grid, in the order of their cells, which pinning changes. */
export function getRenderedColumns(table: HostTable): HostColumn[] {
  return (
    table
      .getHeaderGroups()
      .at(-1)
      ?.headers.map(({ column }) => column) ?? []
  )
}
