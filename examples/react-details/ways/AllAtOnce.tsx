import { detailsToggleColumn, ResponsiveCollapse } from '@responsive-collapse/react'
import { useReactTable } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import { PlainTable } from '../PlainTable'

const columns = [detailsToggleColumn<Country>(), nameColumn, ...factColumns]

export function AllAtOnce(): ReactElement {
  const table = useReactTable({ _features: [ResponsiveCollapse], ...sample, columns })
  return (
    <>
      <div className="toolbar">
        <button
          type="button"
          className="button"
          disabled={!table.getCanSomeDetailsExpand()}
          onClick={() => table.toggleAllDetailsExpanded()}
        >
          {table.getIsAllDetailsExpanded() ? 'Close all' : 'Open all'}
        </button>
      </div>
      <PlainTable table={table} />
    </>
  )
}
