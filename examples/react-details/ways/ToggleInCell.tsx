import { DetailsToggle, ResponsiveCollapse } from 'responsive-collapse/react'
import { useReactTable, type ColumnDef } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import { PlainTable } from '../PlainTable'

const columns: ColumnDef<Country>[] = [
  {
    ...nameColumn,
    cell: ({ row }) => (
      <span className="with-toggle">
        <DetailsToggle row={row} />
        {row.original.name}
      </span>
    ),
  },
  ...factColumns,
]

export function ToggleInCell(): ReactElement {
  const table = useReactTable({ _features: [ResponsiveCollapse], ...sample, columns })
  return <PlainTable table={table} />
}
