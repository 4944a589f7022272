import type { Table } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import { MAX_SEARCH_LENGTH, REGIONS, type City } from '../../../server/cities/city'
import { ColumnPicker } from '../../react/ColumnPicker'
import '../cities.css'
import {
  clearFilters,
  getIsFiltered,
  POPULATION_BOUNDS,
  setPopulationBound,
  toggleRegion,
} from '../cityControls'
import { readFilters } from '../cityRequest'
import { DebouncedInput } from './DebouncedInput'

/** The search, the column picker and the filters, above the table. */
export function CityFilters({ table }: { table: Table<City> }): ReactElement {
  const { globalFilter, columnFilters } = table.getState()
  const { regions, population } = readFilters(columnFilters)
  return (
    <>
      <div className="toolbar">
        <DebouncedInput
          type="search"
          aria-label="Search cities"
          placeholder="Search by name"
          maxLength={MAX_SEARCH_LENGTH}
          value={globalFilter}
          onChange={table.setGlobalFilter}
        />
        <ColumnPicker table={table} />
      </div>
      <div className="toolbar city-filters">
        <fieldset aria-label="Regions">
          {REGIONS.map((region) => (
            <label key={region} className="button">
              <input
                type="checkbox"
                checked={regions.includes(region)}
                onChange={() => toggleRegion(table, region)}
              />
              {region}
            </label>
          ))}
        </fieldset>
        <div className="field">
          Population
          {POPULATION_BOUNDS.map(({ label, placeholder }, index) => (
            <DebouncedInput
              key={label}
              type="number"
              min={0}
              aria-label={label}
              placeholder={placeholder}
              value={String(population[index] ?? '')}
              onChange={(text) => setPopulationBound(table, index, text)}
            />
          ))}
        </div>
        <button
          type="button"
          className="button"
          aria-disabled={!getIsFiltered(table)}
          onClick={() => clearFilters(table)}
        >
          Clear filters
        </button>
      </div>
    </>
  )
}
