import type {} from 'responsive-collapse'
import type { ColumnDef } from '@tanstack/table-core'
import type { City } from '../../server/cities/city'

const numeric = { className: 'numeric' }

const formatDegrees = (degrees: number, positive: string, negative: string): string =>
  `${Math.abs(degrees).toFixed(2)}° ${degrees < 0 ? negative : positive}`

/** Every cell is plain text, so React and Vue take the same columns. Lower priorities stay longer. */
export const cityColumns = [
  { accessorKey: 'name', header: 'City', responsivePriority: 1, enableHiding: false },
  { accessorKey: 'country', header: 'Country', responsivePriority: 3 },
  {
    accessorKey: 'population',
    header: 'Population',
    responsivePriority: 2,
    // GeoNames has 0 where it has no figure.
    cell: ({ row }) => (row.original.population || 'Unknown').toLocaleString('en'),
    // The server filters. Naming the function only tells TanStack which values mean "no filter".
    filterFn: 'inNumberRange',
    sortDescFirst: true,
    meta: numeric,
  },
  { accessorKey: 'region', header: 'Region', responsivePriority: 4, filterFn: 'arrIncludesSome' },
  { accessorKey: 'subregion', header: 'Subregion', responsivePriority: 6 },
  { accessorKey: 'kind', header: 'Kind', responsivePriority: 5 },
  {
    accessorKey: 'latitude',
    header: 'Latitude',
    cell: ({ row }) => formatDegrees(row.original.latitude, 'N', 'S'),
    meta: numeric,
  },
  {
    accessorKey: 'longitude',
    header: 'Longitude',
    cell: ({ row }) => formatDegrees(row.original.longitude, 'E', 'W'),
    meta: numeric,
  },
  { accessorKey: 'currencies', header: 'Currency', enableSorting: false },
  { accessorKey: 'languages', header: 'Languages', enableSorting: false },
] satisfies ColumnDef<City>[]

/** The country folds under the name, so that a phone can tell two Londons apart. */
export const foldingCityColumns = cityColumns.map((column) =>
  column.accessorKey === 'country' ? { ...column, collapseInto: 'name' } : column,
)
