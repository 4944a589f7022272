import {
  DetailsRow,
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from 'responsive-collapse/react'
import { flexRender, getCoreRowModel, useReactTable, type ColumnDef } from '@tanstack/react-table'
import { Fragment, type ReactElement } from 'react'

const columns: ColumnDef<object>[] = [
  detailsToggleColumn(),
  { accessorKey: 'name', header: 'Country' },
  { accessorKey: 'capital', header: 'Capital' },
  { accessorKey: 'subregion', header: 'Region' },
  { accessorKey: 'languages', header: 'Languages' },
  { accessorKey: 'currencies', header: 'Currency' },
  { accessorKey: 'officialName', header: 'Official name' },
]

export function LiveTable({ data }: { data: object[] }): ReactElement {
  const table = useReactTable({
    _features: [ResponsiveCollapse],
    initialState: { detailsExpanded: { 0: true } },
    data,
    columns,
    getCoreRowModel: getCoreRowModel(),
  })
  const { containerRef } = useResponsiveCollapse(table)
  return (
    <div ref={containerRef}>
      <table className="table">
        <thead>
          <tr>
            {table.getFlatHeaders().map(({ id, column, getContext }) => (
              <th key={id}>{flexRender(column.columnDef.header, getContext())}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.getRowModel().rows.map((row) => (
            <Fragment key={row.id}>
              <tr>
                {row.getVisibleCells().map(({ id, column, getContext }) => (
                  <td key={id}>{flexRender(column.columnDef.cell, getContext())}</td>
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
