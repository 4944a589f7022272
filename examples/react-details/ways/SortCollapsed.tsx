import {
  DetailsHeaderRow,
  detailsToggleColumn,
  ResponsiveCollapse,
} from 'responsive-collapse/react'
import { getSortedRowModel, useReactTable } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import { PlainTable } from '../PlainTable'

const columns = [detailsToggleColumn<Country>(), nameColumn, ...factColumns]

export function SortCollapsed(): ReactElement {
  const table = useReactTable({
    _features: [ResponsiveCollapse],
    ...sample,
    columns,
    enableSorting: true,
    enableSortingRemoval: false,
    getSortedRowModel: getSortedRowModel(),
    initialState: { ...sample.initialState, sorting: [{ id: 'area', desc: true }] },
  })
  return <PlainTable table={table} lastInHead={<DetailsHeaderRow table={table} />} />
}
