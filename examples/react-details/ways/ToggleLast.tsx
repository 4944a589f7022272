import { DetailsToggle, detailsToggleColumn, ResponsiveCollapse } from 'responsive-collapse/react'
import { useReactTable } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import { PlainTable } from '../PlainTable'

const columns = [
  nameColumn,
  ...factColumns,
  detailsToggleColumn<Country>({
    cell: ({ row }) => (
      <DetailsToggle row={row}>
        <span className="chevron" />
      </DetailsToggle>
    ),
  }),
]

export function ToggleLast(): ReactElement {
  const table = useReactTable({ _features: [ResponsiveCollapse], ...sample, columns })
  return <PlainTable table={table} />
}
