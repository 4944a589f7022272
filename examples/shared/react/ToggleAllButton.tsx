import type { Table } from '@tanstack/react-table'
import type { ReactElement } from 'react'

export function ToggleAllButton<TData>({ table }: { table: Table<TData> }): ReactElement {
  return (
    <button
      type="button"
      className="button"
      disabled={!table.getCanSomeDetailsExpand()}
      onClick={() => table.toggleAllDetailsExpanded()}
    >
      {table.getIsAllDetailsExpanded() ? 'Close all' : 'Open all'}
    </button>
  )
}
