// The URL format, which examples/README.md describes. Links that people have saved must keep
// opening, so add parameters and never rename one or change a default.
import type { DetailsExpandedState } from 'responsive-collapse'
import type { ColumnFiltersState, SortingState, VisibilityState } from '@tanstack/table-core'
import { MAX_PAGE_SIZE, MAX_SEARCH_LENGTH, REGIONS } from '../../server/cities/city'
import { readList } from '../../server/cities/readList'
import { cityColumns } from './cityColumns'
import { defaultRequest, toParameters, type CityRequest } from './cityRequest'

/** All that a link holds. Which columns are collapsed depends on the screen, so it is not here. */
export interface LinkState extends CityRequest {
  columnVisibility: VisibilityState
  detailsExpanded: DetailsExpandedState
}

/** A URL's parameters by name, where `null` is one that is absent. */
export type LinkParameters = Record<string, string | null>

/** The same as a router reads them, with an array for one that is repeated. */
type RepeatableParameters = Record<string, string | null | (string | null)[]>

const sortableIds = cityColumns.filter((c) => c.enableSorting !== false).map((c) => c.accessorKey)
const hideableIds = cityColumns.filter((c) => c.enableHiding !== false).map((c) => c.accessorKey)

function readNumber(text: string, min: number, max = Number.MAX_SAFE_INTEGER): number | undefined {
  const value = /^\d+$/.test(text) ? Number(text) : NaN
  return value >= min && value <= max ? value : undefined
}

function readSorting(terms: string[]): SortingState {
  if (terms.includes('none')) return []
  const sorting: SortingState = []
  for (const term of terms) {
    const id = sortableIds.find((known) => term === `${known}.asc` || term === `${known}.desc`)
    if (id && !sorting.some((sort) => sort.id === id)) {
      sorting.push({ id, desc: term.endsWith('.desc') })
    }
  }
  return sorting.length > 0 ? sorting : defaultRequest.sorting
}

/** Never throws: whatever makes no sense falls back to its default. */
export function readLink(parameters: RepeatableParameters): LinkState {
  const all = (name: string): (string | null)[] => [parameters[name] ?? null].flat()
  const text = (name: string): string => all(name)[0] ?? ''
  // As in the API, `region=Asia&region=Europe` means `region=Asia,Europe`.
  const list = (name: string): string[] => readList(all(name).join())

  const columnFilters: ColumnFiltersState = []
  const regions = REGIONS.filter((region) => list('region').includes(region.toLowerCase()))
  if (regions.length > 0) columnFilters.push({ id: 'region', value: regions })
  const range = [readNumber(text('minPopulation'), 0), readNumber(text('maxPopulation'), 0)]
  if (range.some((bound) => bound !== undefined)) {
    columnFilters.push({ id: 'population', value: range })
  }

  const hidden = hideableIds.filter((id) => list('hide').includes(id))
  const open = list('open').filter((id) => /^\d+$/.test(id))
  return {
    pagination: {
      pageIndex: (readNumber(text('page'), 1) ?? 1) - 1,
      pageSize:
        readNumber(text('pageSize'), 1, MAX_PAGE_SIZE) ?? defaultRequest.pagination.pageSize,
    },
    sorting: readSorting(list('sort')),
    // The cut may leave half a character, which no URL can hold.
    globalFilter: text('q')
      .slice(0, MAX_SEARCH_LENGTH)
      .replace(/\p{Surrogate}$/u, ''),
    columnFilters,
    columnVisibility: Object.fromEntries(hidden.map((id) => [id, false])),
    detailsExpanded:
      list('open').includes('all') || Object.fromEntries(open.map((id) => [id, true])),
  }
}

/** Every parameter of the format, with `null` for those at their default. */
export function writeLink(state: LinkState): LinkParameters {
  const { columnVisibility, detailsExpanded: open } = state
  const request = toParameters(state)
  const defaults = toParameters(defaultRequest)
  const all = {
    ...request,
    sort: request.sort || 'none',
    hide: hideableIds.filter((id) => columnVisibility[id] === false).join(),
    open: open === true ? 'all' : String(Object.keys(open).filter((id) => open[id])),
  }
  return Object.fromEntries(
    Object.entries(all).map(([name, value]) => [
      name,
      value && value !== defaults[name] ? value : null,
    ]),
  )
}

export const LINK_PARAMETERS = Object.keys(writeLink(readLink({})))
