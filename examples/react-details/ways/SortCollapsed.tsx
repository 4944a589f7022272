import { detailsToggleColumn, ResponsiveCollapse } from '@responsive-collapse/react'
import { getSortedRowModel, useReactTable } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import { SortSelect } from '../../shared/react/SortSelect'
import { PlainTable } from '../PlainTable'

const columns = [detailsToggleColumn<Country>(), nameColumn, ...factColumns]

export function SortCollapsed(): ReactElement {
  const table = useReactTable({
    _features: [ResponsiveCollapse],
    ...sample,
    columns,
    enableSorting: true,
    enableMultiSort: false,
    getSortedRowModel: getSortedRowModel(),
    initialState: { sorting: [{ id: 'area', desc: true }] },
  })
  return (
    <>
      <div className="toolbar">
        <SortSelect table={table} />
      </div>
      <PlainTable table={table} />
    </>
  )
}
