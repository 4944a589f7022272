import { detailsToggleColumn } from 'responsive-collapse/react'
import type { ColumnDef } from '@tanstack/react-table'
import { foldingCityColumns } from '../shared/cities/cityColumns'
import type { RankedCity } from './useCityRows'

/**
 * Measuring sees only the rendered rows, so a long name scrolling into view could push a column
 * out. With declared widths, the columns depend on the container alone.
 */
const WIDTHS = {
  name: 120,
  country: 150,
  population: 96,
  region: 90,
  subregion: 160,
  kind: 120,
  latitude: 86,
  longitude: 96,
  currencies: 120,
}

export const columns = [
  detailsToggleColumn({ responsiveWidth: 40 }),
  {
    accessorKey: 'rank',
    header: 'Row',
    cell: ({ row }) => row.original.rank.toLocaleString('en'),
    collapse: 'never',
    responsiveWidth: 74,
    meta: { className: 'numeric muted' },
  } satisfies ColumnDef<RankedCity>,
  ...foldingCityColumns.map((column) =>
    // A country can have fifteen languages, which is more than a row has room for.
    column.accessorKey === 'languages'
      ? { ...column, collapse: 'always' }
      : { ...column, responsiveWidth: WIDTHS[column.accessorKey] },
  ),
] as ColumnDef<RankedCity>[]
