import {
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from 'responsive-collapse/react'
import { getCoreRowModel, useReactTable } from '@tanstack/react-table'
import { type ReactElement } from 'react'
import type { City } from '../server/cities/city'
import { foldingCityColumns } from '../shared/cities/cityColumns'
import { withPageIndex } from '../shared/cities/cityRequest'
import { getLinkOptions } from '../shared/cities/getLinkOptions'
import { CityFilters } from '../shared/cities/react/CityFilters'
import { CityGrid } from '../shared/cities/react/CityGrid'
import { CityNotice } from '../shared/cities/react/CityNotice'
import { CityPager } from '../shared/cities/react/CityPager'
import { useCities } from '../shared/cities/react/useCities'
import { useLinkState } from './useLinkState'

const columns = [detailsToggleColumn<City>(), ...foldingCityColumns]

export function CityTable(): ReactElement {
  const [state, update] = useLinkState()
  // A page past the end is replaced in the history, or Back would lead to it again.
  const cities = useCities(state, (last) => update((old) => withPageIndex(old, last), 'replace'))

  const table = useReactTable({
    _features: [ResponsiveCollapse],
    // Even on a phone, the column that sorts the rows is in the grid.
    showSortedColumn: true,
    ...getLinkOptions(update),
    // It has `detailsExpanded` and `columnVisibility`. Collapsing writes to neither.
    state,
    data: cities.rows,
    rowCount: cities.rowCount,
    columns,
    getCoreRowModel: getCoreRowModel(),
  })
  const { containerRef } = useResponsiveCollapse(table)

  return (
    <>
      <CityFilters table={table} />
      <div ref={containerRef}>
        <CityGrid table={table} cities={cities} />
      </div>
      <CityNotice cities={cities} />
      <CityPager table={table} cities={cities} />
    </>
  )
}
