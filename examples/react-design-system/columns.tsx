import { detailsToggleColumn } from 'responsive-collapse/react'
import type { ColumnDef } from '@tanstack/react-table'
import { ChevronRight } from 'lucide-react'
import type { Country } from '../shared/countries/Country'
import { RowMenu } from './RowMenu'
import { SortHeader } from './SortHeader'
import { Button } from './ui/Button'
import { Checkbox } from './ui/Checkbox'

const numeric = {
  sortingFn: 'basic',
  sortDescFirst: true,
  meta: { className: 'text-end tabular-nums' },
} as const

export const columns: ColumnDef<Country>[] = [
  {
    id: 'select',
    // A column that cannot be hidden never collapses either.
    enableHiding: false,
    meta: { className: 'w-0 p-0' },
    header: ({ table }) => (
      <Checkbox
        aria-label="Select this page"
        checked={table.getIsAllPageRowsSelected()}
        indeterminate={table.getIsSomePageRowsSelected()}
        onChange={table.getToggleAllPageRowsSelectedHandler()}
      />
    ),
    cell: ({ row }) => (
      <Checkbox
        aria-label={`Select ${row.original.name}`}
        checked={row.getIsSelected()}
        onChange={row.getToggleSelectedHandler()}
      />
    ),
  },
  detailsToggleColumn<Country>({
    meta: { className: 'w-0 px-0' },
    // The prop getter makes the design system's own button a toggle.
    cell: ({ row }) => (
      <Button variant="icon" {...row.getDetailsToggleProps()} className="group shadow-none">
        <ChevronRight className="group-data-[state=open]:rotate-90 motion-safe:transition-transform" />
      </Button>
    ),
  }),
  {
    accessorKey: 'name',
    header: SortHeader,
    responsivePriority: 1,
    enableHiding: false,
    meta: { className: 'font-medium' },
  },
  { accessorKey: 'capital', header: SortHeader, responsivePriority: 3 },
  { accessorKey: 'region', header: SortHeader, responsivePriority: 2 },
  { accessorKey: 'subregion', header: SortHeader },
  {
    accessorKey: 'area',
    header: SortHeader,
    // `SortHeader` shows the label. Without this, that would be the id made readable.
    detailsLabel: 'Area (km²)',
    cell: ({ row }) => row.original.area?.toLocaleString('en'),
    responsivePriority: 4,
    ...numeric,
  },
  { accessorKey: 'neighbours', header: SortHeader, ...numeric },
  { accessorKey: 'languages', header: 'Languages', enableSorting: false },
  { accessorKey: 'currencies', header: 'Currencies', enableSorting: false },
  {
    id: 'actions',
    enableHiding: false,
    meta: { className: 'w-0' },
    header: () => <span className="sr-only">Actions</span>,
    cell: RowMenu,
  },
]
