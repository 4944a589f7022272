import {
  DetailsRow,
  detailsToggleColumn,
  ResponsiveCollapse,
  toggleDetailsOnClick,
  useResponsiveCollapse,
} from 'responsive-collapse/react'
import { useReactTable, type ColumnDef } from '@tanstack/react-table'
import { Fragment, type ReactElement } from 'react'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import { TableHead } from '../../shared/react/TableHead'
import { DataRow } from '../DataRow'

const columns: ColumnDef<Country>[] = [
  detailsToggleColumn(),
  nameColumn,
  {
    id: 'saved',
    header: 'Saved',
    collapse: 'never',
    cell: ({ row }) => (
      <input
        type="checkbox"
        autoComplete="off"
        aria-label={`Save ${row.original.name}`}
        checked={row.getIsSelected()}
        onChange={row.getToggleSelectedHandler()}
      />
    ),
  },
  ...factColumns,
]

export function RowClick(): ReactElement {
  const table = useReactTable({ _features: [ResponsiveCollapse], ...sample, columns })
  const { containerRef } = useResponsiveCollapse(table)
  return (
    <div ref={containerRef}>
      <table className="table">
        <TableHead table={table} />
        <tbody>
          {table.getRowModel().rows.map((row) => (
            <Fragment key={row.id}>
              <DataRow
                row={row}
                className="clickable"
                onClick={(event) => toggleDetailsOnClick(row, event)}
              />
              <DetailsRow row={row} />
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  )
}
