import { DetailsRow, useResponsiveCollapse } from 'responsive-collapse/react'
import type { Table } from '@tanstack/react-table'
import { Fragment, type ReactElement, type ReactNode } from 'react'
import { TableHead } from '../shared/react/TableHead'
import { DataRow } from './DataRow'

interface PlainTableProps<TData> {
  table: Table<TData>
  lastInHead?: ReactNode
}

/** The markup of every demo that differs only in its columns and options. */
export function PlainTable<TData>({ table, lastInHead }: PlainTableProps<TData>): ReactElement {
  const { containerRef } = useResponsiveCollapse(table)
  return (
    <div ref={containerRef}>
      <table className="table">
        <TableHead table={table}>{lastInHead}</TableHead>
        <tbody>
          {table.getRowModel().rows.map((row) => (
            <Fragment key={row.id}>
              <DataRow row={row} />
              <DetailsRow row={row} />
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  )
}
