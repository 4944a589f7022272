import {
  DetailsRow,
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from '@responsive-collapse/react'
import { getCoreRowModel, useReactTable } from '@tanstack/react-table'
import { Fragment, useState, type ReactElement } from 'react'
import type { City } from '../server/cities/city'
import { cityColumns } from '../shared/cities/cityColumns'
import { defaultRequest, withPageIndex } from '../shared/cities/cityRequest'
import { getServerOptions } from '../shared/cities/getServerOptions'
import { numberRows } from '../shared/cities/numberRows'
import { CityFilters } from '../shared/cities/react/CityFilters'
import { CityHead } from '../shared/cities/react/CityHead'
import { CityNotice } from '../shared/cities/react/CityNotice'
import { CityPager } from '../shared/cities/react/CityPager'
import { useCities } from '../shared/cities/react/useCities'
import { BodyCell } from '../shared/react/BodyCell'
import { selectColumn } from './selectColumn'
import { SelectionBar } from './SelectionBar'

const columns = [selectColumn, ...cityColumns, detailsToggleColumn<City>()]

export function CityTable(): ReactElement {
  const [request, setRequest] = useState(defaultRequest)
  const cities = useCities(request, (last) => setRequest((old) => withPageIndex(old, last)))

  const table = useReactTable({
    _features: [ResponsiveCollapse],
    ...getServerOptions(setRequest),
    state: request,
    data: cities.rows,
    rowCount: cities.rowCount,
    columns,
    getCoreRowModel: getCoreRowModel(),
  })
  const { containerRef } = useResponsiveCollapse(table)
  const { rows, rowCount } = numberRows(table.getRowModel().rows, cities)

  return (
    <>
      <CityFilters table={table} />
      <SelectionBar table={table} />
      <div ref={containerRef}>
        <table
          className="table"
          aria-label="Cities"
          aria-rowcount={rowCount}
          aria-busy={cities.status === 'loading'}
        >
          <CityHead table={table} />
          <tbody>
            {rows.map(({ row, rowIndex }) => (
              <Fragment key={row.id}>
                <tr aria-rowindex={rowIndex}>
                  {row.getVisibleCells().map((cell) => (
                    <BodyCell key={cell.id} cell={cell} />
                  ))}
                </tr>
                <DetailsRow row={row} aria-rowindex={rowIndex + 1} hideEmpty />
              </Fragment>
            ))}
          </tbody>
        </table>
      </div>
      <CityNotice cities={cities} />
      <CityPager table={table} cities={cities} />
    </>
  )
}
