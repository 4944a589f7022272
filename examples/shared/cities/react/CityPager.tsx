import type { Table } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import type { City } from '../../../server/cities/city'
import { getPageSteps } from '../../tableControls'
import { describeRange, getPageSizes } from '../cityControls'
import type { Cities } from '../cityQuery'

export function CityPager({ table, cities }: { table: Table<City>; cities: Cities }): ReactElement {
  const { pageSize } = table.getState().pagination
  return (
    <nav className="pager city-pager" aria-label="Pages">
      <span role="status">{describeRange(cities)}</span>
      <label className="field">
        Rows per page
        {/* `setPageSize` goes to the page that has the first row of this one. */}
        <select
          className="input"
          value={pageSize}
          onChange={(event) => table.setPageSize(Number(event.target.value))}
        >
          {getPageSizes(pageSize).map((size) => (
            <option key={size}>{size}</option>
          ))}
        </select>
      </label>
      <div className="steps">
        {getPageSteps(table).map((step) => (
          <button
            key={step.label}
            type="button"
            className="button"
            aria-label={step.label}
            aria-disabled={step.isDisabled}
            onClick={step.go}
          >
            {step.glyph}
          </button>
        ))}
      </div>
    </nav>
  )
}
