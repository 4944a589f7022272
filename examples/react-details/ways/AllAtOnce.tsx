import {
  DetailsToggleAll,
  detailsToggleColumn,
  ResponsiveCollapse,
} from 'responsive-collapse/react'
import { useReactTable } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import { PlainTable } from '../PlainTable'

const columns = [
  detailsToggleColumn<Country>({ header: ({ table }) => <DetailsToggleAll table={table} /> }),
  nameColumn,
  ...factColumns,
]

export function AllAtOnce(): ReactElement {
  const table = useReactTable({ _features: [ResponsiveCollapse], ...sample, columns })
  return <PlainTable table={table} />
}
