import {
  DetailsRow,
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from '@responsive-collapse/react'
import { getCoreRowModel, useReactTable } from '@tanstack/react-table'
import { Fragment, type ReactElement } from 'react'
import type { City } from '../server/cities/city'
import { cityColumns } from '../shared/cities/cityColumns'
import { withPageIndex } from '../shared/cities/cityRequest'
import { getLinkOptions } from '../shared/cities/getLinkOptions'
import { numberRows } from '../shared/cities/numberRows'
import { CityFilters } from '../shared/cities/react/CityFilters'
import { CityHead } from '../shared/cities/react/CityHead'
import { CityNotice } from '../shared/cities/react/CityNotice'
import { CityPager } from '../shared/cities/react/CityPager'
import { useCities } from '../shared/cities/react/useCities'
import { BodyCell } from '../shared/react/BodyCell'
import { useLinkState } from './useLinkState'

const columns = [detailsToggleColumn<City>(), ...cityColumns]

export function CityTable(): ReactElement {
  const [state, update] = useLinkState()
  // A page past the end is replaced in the history, or Back would lead to it again.
  const cities = useCities(state, (last) => update((old) => withPageIndex(old, last), 'replace'))

  const table = useReactTable({
    _features: [ResponsiveCollapse],
    ...getLinkOptions(update),
    // It has `detailsExpanded` and `columnVisibility`. Collapsing writes to neither.
    state,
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
