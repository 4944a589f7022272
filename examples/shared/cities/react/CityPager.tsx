import type { Table } from '@tanstack/react-table'
import { useLayoutEffect, useRef, type ReactElement } from 'react'
import type { City } from '../../../server/cities/city'
import { showFirstRow } from '../../showFirstRow'
import { getPageSteps } from '../../tableControls'
import { describeRange, getPageSizes } from '../cityControls'
import type { Cities } from '../cityQuery'

export function CityPager({ table, cities }: { table: Table<City>; cities: Cities }): ReactElement {
  const { pageSize } = table.getState().pagination
  // The user stays by the pager while a page loads, and goes to its first row when it arrives.
  const pressed = useRef<Element>(null)
  useLayoutEffect(() => {
    if (!pressed.current || cities.rows.length === 0) return
    showFirstRow(pressed.current)
    pressed.current = null
  }, [cities.rows])

  return (
    <nav className="pager city-pager" aria-label="Pages">
      <span role="status">{describeRange(cities)}</span>
      <label className="field">
        Rows per page
        {/* `setPageSize` goes to the page that has the first row of this one. */}
        <select
          className="input"
          autoComplete="off"
          value={pageSize}
          onChange={(event) => table.setPageSize(Number(event.target.value))}
        >
          {getPageSizes(pageSize).map((size) => (
            <option key={size}>{size}</option>
          ))}
        </select>
      </label>
      <div className="steps">
        {getPageSteps(table, (button) => (pressed.current = button)).map((step) => (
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
