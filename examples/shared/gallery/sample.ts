import { getCoreRowModel, type ColumnDef, type TableOptions } from '@tanstack/table-core'
import countries from 'virtual:countries'
import type { Country } from '../countries/Country'

export { nameColumn } from '../countries/columns'

/** With no priorities, columns collapse from the last. */
export const factColumns: ColumnDef<Country>[] = [
  { accessorKey: 'capital', header: 'Capital' },
  { accessorKey: 'subregion', header: 'Subregion' },
  {
    accessorKey: 'area',
    header: 'Area (km²)',
    cell: ({ row }) => row.original.area?.toLocaleString('en'),
    meta: { className: 'numeric' },
  },
  { accessorKey: 'languages', header: 'Languages' },
  { accessorKey: 'currencies', header: 'Currencies' },
]

/** Four rows with the first open, and the plain TanStack options that every demo has. */
export const sample = {
  data: countries.filter(({ code }) => ['CAN', 'JPN', 'KEN', 'PER'].includes(code)),
  getRowId: (country) => country.code,
  initialState: { detailsExpanded: { CAN: true } },
  enableSorting: false,
  getCoreRowModel: getCoreRowModel(),
} satisfies Partial<TableOptions<Country>>
