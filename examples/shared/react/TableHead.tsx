import type { Table } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import { HeaderCell } from './HeaderCell'

/** The usual header markup: `getHeaderGroups()` leaves collapsed columns out. */
export function TableHead<TData>({ table }: { table: Table<TData> }): ReactElement {
  return (
    <thead>
      {table.getHeaderGroups().map((group) => (
        <tr key={group.id}>
          {group.headers.map((header) => (
            <HeaderCell key={header.id} header={header} />
          ))}
        </tr>
      ))}
    </thead>
  )
}
