// What the filters and the pager show and do, whichever framework draws them.
import type { Table } from '@tanstack/table-core'
import { REGIONS, type City, type Region } from '../../server/cities/city'
import type { Cities } from './cityQuery'
import { readFilters, type PopulationRange } from './cityRequest'

const PAGE_SIZES = [10, 20, 50, 100]

export const POPULATION_BOUNDS = [
  { label: 'Minimum population', placeholder: 'Min' },
  { label: 'Maximum population', placeholder: 'Max' },
]

export function toggleRegion(table: Table<City>, region: Region): void {
  // In a fixed order, so that the same choice always makes the same link and the same request.
  const toggle = (old: Region[] = []): Region[] =>
    REGIONS.filter((other) => old.includes(other) !== (other === region))
  table.getColumn('region')?.setFilterValue(toggle)
}

/** A number field can hold a fraction or a negative number, and the API takes neither. */
export function setPopulationBound(table: Table<City>, index: number, text: string): void {
  const bound = Math.min(Math.max(0, Math.round(Number(text))), Number.MAX_SAFE_INTEGER)
  const range: PopulationRange = [...readFilters(table.getState().columnFilters).population]
  range[index] = text ? bound : undefined
  table.getColumn('population')?.setFilterValue(range)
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
