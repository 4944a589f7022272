import { DetailsHeaderRow, DetailsRow } from 'responsive-collapse/react'
import type { Table } from '@tanstack/react-table'
import { Fragment, type ReactElement } from 'react'
import type { City } from '../../../server/cities/city'
import { BodyCell } from '../../react/BodyCell'
import { HeaderCell } from '../../react/HeaderCell'
import type { Cities } from '../cityQuery'
import { numberRows } from '../numberRows'

/** One page of cities, with each row numbered within the whole table. */
export function CityGrid({ table, cities }: { table: Table<City>; cities: Cities }): ReactElement {
  const { rows, rowCount } = numberRows(table, cities)
  return (
    <table
      className="table"
      aria-label="Cities"
      aria-rowcount={rowCount}
      aria-busy={cities.status === 'loading'}
    >
      <thead>
        <tr aria-rowindex={1}>
          {table.getFlatHeaders().map((header) => (
            <HeaderCell key={header.id} header={header} />
          ))}
        </tr>
        <DetailsHeaderRow table={table} aria-rowindex={2} />
      </thead>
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
  )
}
