import {
  DetailsRow,
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from '@responsive-collapse/react'
import { useReactTable, type ColumnDef } from '@tanstack/react-table'
import { Fragment, type ReactElement } from 'react'
import { DataRow } from '../react-details/DataRow'
import type { Country } from '../shared/countries/Country'
import { TableHead } from '../shared/react/TableHead'
import { options } from './options'

const columns: ColumnDef<Country>[] = [
  detailsToggleColumn(),
  { accessorKey: 'name', header: 'Country' },
  { accessorKey: 'capital', header: 'Capital' },
  { accessorKey: 'subregion', header: 'Region' },
  { accessorKey: 'languages', header: 'Languages' },
  { accessorKey: 'currencies', header: 'Currency' },
  { accessorKey: 'officialName', header: 'Official name' },
]

export function LiveTable(): ReactElement {
  const table = useReactTable({
    _features: [ResponsiveCollapse],
    columns,
    ...options,
  })
  const { containerRef } = useResponsiveCollapse(table)
  return (
    <div ref={containerRef}>
      <table className="table">
        <TableHead table={table} />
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
