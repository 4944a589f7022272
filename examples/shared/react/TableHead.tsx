import type { Table } from '@tanstack/react-table'
import type { ReactElement, ReactNode } from 'react'
import { HeaderCell } from './HeaderCell'

interface TableHeadProps<TData> {
  table: Table<TData>
  /** Rows to put after the headers. */
  children?: ReactNode
}

/** The usual header markup: `getHeaderGroups()` leaves collapsed columns out. */
export function TableHead<TData>({ table, children }: TableHeadProps<TData>): ReactElement {
  return (
    <thead>
      {table.getHeaderGroups().map((group) => (
        <tr key={group.id}>
          {group.headers.map((header) => (
            <HeaderCell key={header.id} header={header} />
          ))}
        </tr>
      ))}
      {children}
    </thead>
  )
}
