import type {} from 'responsive-collapse'
import type { ColumnDef } from '@tanstack/table-core'
import type { Country } from './Country'

const numeric = { sortingFn: 'basic', sortDescFirst: true, meta: { className: 'numeric' } } as const

export const nameColumn = {
  accessorKey: 'name',
  header: 'Country',
  responsivePriority: 1,
  enableHiding: false,
  cell: ({ row }) => `${row.original.flag}\u00a0\u00a0${row.original.name}`,
  meta: { className: 'title' },
} satisfies ColumnDef<Country>

/**
 * No widths and no breakpoints, only priorities: lower stays longer, and 1 never collapses. Columns
 * without one go first, from the last. The subregion folds under the name, where it needs no tap. The
 * cells are plain text, so every framework can use them.
 */
export const countryColumns: ColumnDef<Country>[] = [
  nameColumn,
  { accessorKey: 'officialName', header: 'Official name' },
  { accessorKey: 'capital', header: 'Capital', responsivePriority: 2 },
  { accessorKey: 'region', header: 'Region', responsivePriority: 3 },
  { accessorKey: 'subregion', header: 'Subregion', responsivePriority: 8, collapseInto: 'name' },
  {
    accessorKey: 'area',
    header: 'Area (km²)',
    responsivePriority: 4,
    cell: ({ row }) => row.original.area?.toLocaleString('en') ?? '—',
    ...numeric,
  },
  { accessorKey: 'neighbours', header: 'Neighbours', responsivePriority: 7, ...numeric },
  { accessorKey: 'languages', header: 'Languages', responsivePriority: 5 },
  { accessorKey: 'currencies', header: 'Currencies', responsivePriority: 6 },
  { accessorKey: 'callingCode', header: 'Calling code', responsivePriority: 9 },
  { accessorKey: 'domain', header: 'Domain' },
  { accessorKey: 'code', header: 'ISO code' },
]
