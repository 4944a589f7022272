import type { ColumnFiltersState, TableState } from '@tanstack/table-core'
import type { Region } from '../../server/cities/city'

/** The part of a table's state that decides which rows the server sends. */
export interface CityRequest extends Pick<TableState, 'pagination' | 'sorting' | 'columnFilters'> {
  globalFilter: string
}

export type PopulationRange = [min?: number, max?: number]

export const defaultRequest: CityRequest = {
  pagination: { pageIndex: 0, pageSize: 20 },
  sorting: [{ id: 'population', desc: true }],
  columnFilters: [],
  globalFilter: '',
}

export function readFilters(filters: ColumnFiltersState): {
  regions: Region[]
  population: PopulationRange
} {
  const find = (id: string): unknown => filters.find((filter) => filter.id === id)?.value ?? []
  return { regions: find('region') as Region[], population: find('population') as PopulationRange }
}

/** The API's parameters. Those that are not set are empty. */
export function toParameters(request: CityRequest): Record<string, string> {
  const { regions, population } = readFilters(request.columnFilters)
  return {
    page: String(request.pagination.pageIndex + 1),
    pageSize: String(request.pagination.pageSize),
    sort: request.sorting.map(({ id, desc }) => `${id}.${desc ? 'desc' : 'asc'}`).join(),
    q: request.globalFilter,
    region: regions.join(),
    minPopulation: String(population[0] ?? ''),
    maxPopulation: String(population[1] ?? ''),
  }
}

export function toQueryString(request: CityRequest): string {
  const { sort, ...rest } = toParameters(request)
  // Left to itself, the API would sort an unsorted table by population.
  const parameters = Object.entries({ ...rest, sort: sort || 'id.asc' })
  return new URLSearchParams(parameters.filter(([, value]) => value)).toString()
}

export const withPageIndex = <T extends CityRequest>(request: T, pageIndex: number): T => ({
  ...request,
  pagination: { ...request.pagination, pageIndex },
})
