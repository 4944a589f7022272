import { DetailsRow, useResponsiveCollapse } from '@responsive-collapse/react'
import type { Table } from '@tanstack/react-table'
import { Fragment, type ReactElement } from 'react'
import { BodyCell } from '../shared/react/BodyCell'
import { TableHead } from '../shared/react/TableHead'

/** The markup of every demo that differs only in its columns and options. */
export function PlainTable<TData>({ table }: { table: Table<TData> }): ReactElement {
  const { containerRef } = useResponsiveCollapse(table)
  return (
    <div ref={containerRef}>
      <table className="table">
        <TableHead table={table} />
        <tbody>
          {table.getRowModel().rows.map((row) => (
            <Fragment key={row.id}>
              <tr>
                {row.getVisibleCells().map((cell) => (
                  <BodyCell key={cell.id} cell={cell} />
                ))}
              </tr>
              <DetailsRow row={row} />
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  )
}
