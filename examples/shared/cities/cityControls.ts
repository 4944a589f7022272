// What the filters and the pager show and do, whichever framework draws them.
import type { Table } from '@tanstack/table-core'
import { REGIONS, type City, type Region } from '../../server/cities/city'
import { readWholeNumber } from '../readNumber'
import type { Cities } from './cityQuery'
import { readFilters, type PopulationRange } from './cityRequest'

const PAGE_SIZES = [10, 20, 50, 100]

export const POPULATION_BOUNDS = [
  { 'aria-label': 'Minimum population', placeholder: 'Min' },
  { 'aria-label': 'Maximum population', placeholder: 'Max' },
] as const

export function toggleRegion(table: Table<City>, region: Region): void {
  // In a fixed order, so that the same choice always makes the same link and the same request.
  const toggle = (old: Region[] = []): Region[] =>
    REGIONS.filter((other) => old.includes(other) !== (other === region))
  table.getColumn('region')?.setFilterValue(toggle)
}

export const getPopulationBound = (table: Table<City>, index: 0 | 1): number | undefined =>
  readFilters(table.getState().columnFilters).population[index]

export function setPopulationBound(table: Table<City>, index: 0 | 1, bound?: number): void {
  if (bound === getPopulationBound(table, index)) return
  const range: PopulationRange = [...readFilters(table.getState().columnFilters).population]
  range[index] = bound
  table.getColumn('population')?.setFilterValue(range)
}

/** A field's text for a bound. What was typed stays if it means that, since more may follow. */
export const showBound = (bound: number | undefined, typed = ''): string =>
  readWholeNumber(typed).value === bound ? typed : String(bound ?? '')

/** The name of the button that shows the filters on a phone, such as "Filters (2)". */
export function describeFilters(table: Table<City>): string {
  const { regions, population } = readFilters(table.getState().columnFilters)
  const count = [...regions, ...population].filter((value) => value !== undefined).length
  return count > 0 ? `Filters (${count})` : 'Filters'
}

export function getIsFiltered(table: Table<City>): boolean {
  const { globalFilter, columnFilters } = table.getState()
  return globalFilter !== '' || columnFilters.length > 0
}

export function clearFilters(table: Table<City>): void {
  if (!getIsFiltered(table)) return
  table.setGlobalFilter('')
  table.setColumnFilters([])
}

/** A link may ask for a size that is not on the list. */
export const getPageSizes = (current: number): number[] =>
  [...new Set([...PAGE_SIZES, current])].sort((a, b) => a - b)

/** The rows on screen, such as "21–40 of 135,233". They lag behind the state while a page loads. */
export function describeRange({ rows, rowCount, offset, status }: Cities): string {
  if (rows.length === 0) return status === 'empty' ? 'No rows' : ''
  const format = (count: number): string => count.toLocaleString('en')
  return `${format(offset + 1)}–${format(offset + rows.length)} of ${format(rowCount)}`
}

/** From the state, since the selected row model has only the rows of this page. */
export const countSelected = (table: Table<City>): number =>
  Object.keys(table.getState().rowSelection).length
