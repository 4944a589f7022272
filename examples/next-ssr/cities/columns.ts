import { detailsToggleColumn } from 'responsive-collapse/react'
import type { ColumnDef } from '@tanstack/react-table'
import type { City } from '../../server/cities/city'
import { cityColumns } from '../../shared/cities/cityColumns'

/** A server cannot measure, so every column declares the pixels it needs, padding included. */
const WIDTHS = {
  name: 130,
  country: 130,
  population: 108,
  region: 92,
  subregion: 150,
  kind: 120,
  latitude: 92,
  longitude: 104,
  currencies: 100,
  languages: 170,
}

export const columns: ColumnDef<City>[] = [
  detailsToggleColumn({ responsiveWidth: 40 }),
  ...cityColumns.map((column) => ({ ...column, responsiveWidth: WIDTHS[column.accessorKey] })),
]
