import {
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from 'responsive-collapse/react'
import { getCoreRowModel, useReactTable } from '@tanstack/react-table'
import { useState, type ReactElement } from 'react'
import type { City } from '../server/cities/city'
import { foldingCityColumns } from '../shared/cities/cityColumns'
import { defaultRequest, withPageIndex } from '../shared/cities/cityRequest'
import { getServerOptions } from '../shared/cities/getServerOptions'
import { CityFilters } from '../shared/cities/react/CityFilters'
import { CityGrid } from '../shared/cities/react/CityGrid'
import { CityNotice } from '../shared/cities/react/CityNotice'
import { CityPager } from '../shared/cities/react/CityPager'
import { useCities } from '../shared/cities/react/useCities'
import { selectColumn } from './selectColumn'
import { SelectionBar } from './SelectionBar'

const columns = [selectColumn, ...foldingCityColumns, detailsToggleColumn<City>()]

export function CityTable(): ReactElement {
  const [request, setRequest] = useState(defaultRequest)
  const cities = useCities(request, (last) => setRequest((old) => withPageIndex(old, last)))

  const table = useReactTable({
    _features: [ResponsiveCollapse],
    // Even on a phone, the column that sorts the rows is in the grid.
    showSortedColumn: true,
    ...getServerOptions(setRequest),
    state: request,
    data: cities.rows,
    rowCount: cities.rowCount,
    columns,
    getCoreRowModel: getCoreRowModel(),
  })
  const { containerRef } = useResponsiveCollapse(table)

  return (
    <>
      <CityFilters table={table} />
      <SelectionBar table={table} />
      <div ref={containerRef}>
        <CityGrid table={table} cities={cities} />
      </div>
      <CityNotice cities={cities} />
      <CityPager table={table} cities={cities} />
    </>
  )
}
