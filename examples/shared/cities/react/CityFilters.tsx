import type { Table } from '@tanstack/react-table'
import { useState, type ReactElement } from 'react'
import { MAX_SEARCH_LENGTH, REGIONS, type City } from '../../../server/cities/city'
import { ColumnPicker } from '../../react/ColumnPicker'
import '../cities.css'
import { clearFilters, describeFilters, getIsFiltered, toggleRegion } from '../cityControls'
import { readFilters } from '../cityRequest'
import { DebouncedInput } from './DebouncedInput'
import { PopulationField } from './PopulationField'

/** The search, the column picker and the filters, above the table. A phone folds the filters away. */
export function CityFilters({ table }: { table: Table<City> }): ReactElement {
  const { globalFilter, columnFilters } = table.getState()
  const { regions } = readFilters(columnFilters)
  const [isOpen, setIsOpen] = useState(false)
  // As a key, it also empties a field whose text could not be read, and so set no filter.
  const [timesCleared, setTimesCleared] = useState(0)
  return (
    <div className="city-toolbars">
      <div className="toolbar">
        <DebouncedInput
          type="search"
          aria-label="Search cities"
          placeholder="City name"
          maxLength={MAX_SEARCH_LENGTH}
          value={globalFilter}
          onChange={table.setGlobalFilter}
        />
        <button
          type="button"
          className="button city-filters-toggle"
          aria-expanded={isOpen}
          onClick={() => setIsOpen(!isOpen)}
        >
          {describeFilters(table)}
        </button>
        <ColumnPicker table={table} />
      </div>
      <div className="toolbar city-filters" data-open={isOpen}>
        <fieldset aria-label="Regions">
          {REGIONS.map((region) => (
            <label key={region} className="button">
              <input
                type="checkbox"
                autoComplete="off"
                checked={regions.includes(region)}
                onChange={() => toggleRegion(table, region)}
              />
              {region}
            </label>
          ))}
        </fieldset>
        <div key={timesCleared} className="field">
          Population
          <PopulationField table={table} index={0} />
          <PopulationField table={table} index={1} />
        </div>
        <button
          type="button"
          className="button"
          aria-disabled={!getIsFiltered(table)}
          onClick={() => {
            clearFilters(table)
            setTimesCleared(timesCleared + 1)
          }}
        >
          Clear filters
        </button>
      </div>
    </div>
  )
}
