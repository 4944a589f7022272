import { useQueries, type UseQueryResult } from '@tanstack/react-query'
import { MAX_PAGE_SIZE, type City } from '../server/cities/city'
import { getQueryOptions } from '../shared/cities/cityQuery'
import { defaultRequest } from '../shared/cities/cityRequest'
import type { LoadedPage } from '../shared/cities/fetchCities'

export interface RankedCity extends City {
  /** Its place in the list, from 1. */
  rank: number
}

interface CityRows {
  cities: RankedCity[]
  error: string | undefined
}

/** How many rows ahead to fetch, so that steady scrolling meets no placeholder. */
const LOOKAHEAD = 50

// Outside the hook, so that `cities` stays the same array until a page comes or goes.
const combine = (pages: UseQueryResult<LoadedPage>[]): CityRows => ({
  cities: pages.flatMap(
    ({ data }) => data?.rows.map((city, i) => ({ ...city, rank: data.offset + i + 1 })) ?? [],
  ),
  error: pages.find(({ error }) => error)?.error?.message,
})

/** Loads the pages around these rows. A request for a page that was scrolled past is cancelled. */
export function useCityRows(indexes: number[]): CityRows {
  const nearby = indexes.flatMap((index) => [Math.max(0, index - LOOKAHEAD), index + LOOKAHEAD])
  const pageIndexes = new Set(nearby.map((index) => Math.floor(index / MAX_PAGE_SIZE)))
  return useQueries({
    queries: [...pageIndexes].map((pageIndex) => ({
      ...getQueryOptions({ ...defaultRequest, pagination: { pageIndex, pageSize: MAX_PAGE_SIZE } }),
      // Another page's rows cannot stand in for these.
      placeholderData: undefined,
    })),
    combine,
  })
}
