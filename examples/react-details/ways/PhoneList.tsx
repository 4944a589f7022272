import { ResponsiveCollapse } from 'responsive-collapse/react'
import { useReactTable, type ColumnDef } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import type { Country } from '../../shared/countries/Country'
import { nameColumn, sample } from '../../shared/gallery/sample'
import { PlainTable } from '../PlainTable'

const columns: ColumnDef<Country>[] = [
  nameColumn,
  { accessorKey: 'subregion', header: 'Subregion', collapseInto: 'name' },
  { accessorKey: 'capital', header: 'Capital', detailsProps: { class: 'fact' } },
  { accessorKey: 'callingCode', header: 'Calling code', detailsProps: { class: 'fact' } },
  { accessorKey: 'currencies', header: 'Currency', detailsProps: { class: 'fact' } },
  {
    id: 'trip',
    header: 'Trip',
    // The choice is in the table's state, so a pressed button may move like any other cell.
    enableRemount: true,
    hideDetailsLabel: true,
    detailsProps: { class: 'action' },
    cell: ({ row }) => (
      <button
        type="button"
        className="button"
        aria-pressed={row.getIsSelected()}
        onClick={() => row.toggleSelected()}
      >
        Add to trip
      </button>
    ),
  },
]

export function PhoneList(): ReactElement {
  const table = useReactTable({
    _features: [ResponsiveCollapse],
    ...sample,
    columns,
    stackBelow: 'auto',
  })
  return (
    <div className="phone-list">
      <PlainTable table={table} />
    </div>
  )
}
