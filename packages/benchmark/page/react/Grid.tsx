import { DetailsRow, useResponsiveRow } from '@responsive-collapse/react'
import { flexRender, type Cell, type Row, type Table } from '@tanstack/react-table'
import { Fragment, memo, type ReactElement } from 'react'
import { counts } from '../counts'
import type { Job, Person } from '../types'

const renderCell = (cell: Cell<Person, unknown>): ReactElement => (
  <td key={cell.id}>{flexRender(cell.column.columnDef.cell, cell.getContext())}</td>
)

const FastCell = memo(({ cell }: { cell: Cell<Person, unknown> }) => renderCell(cell))

const FastRow = memo(function FastRow(props: { row: Row<Person> }) {
  const row = useResponsiveRow(props.row)
  return (
    <>
      <tr>
        {row.getVisibleCells().map((cell) => (
          <FastCell key={cell.id} cell={cell} />
        ))}
      </tr>
      <DetailsRow row={row} />
    </>
  )
})

export function Grid({ table, job }: { table: Table<Person>; job: Job }): ReactElement {
  counts.tableRenders++
  return (
    <table>
      <thead>
        {table.getHeaderGroups().map((group) => (
          <tr key={group.id}>
            {group.headers.map((header) => (
              <th key={header.id}>
                {flexRender(header.column.columnDef.header, header.getContext())}
              </th>
            ))}
          </tr>
        ))}
      </thead>
      <tbody>
        {table.getRowModel().rows.map((row) =>
          job.isFastPath ? (
            <FastRow key={row.id} row={row} />
          ) : (
            <Fragment key={row.id}>
              <tr>{row.getVisibleCells().map(renderCell)}</tr>
              {job.plugin !== 'without' && <DetailsRow row={row} />}
            </Fragment>
          ),
        )}
      </tbody>
    </table>
  )
}
