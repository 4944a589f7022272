// What the pages ask of TanStack Query and make of its answer, whichever framework draws them.
import { readFilters, toQueryString, type CityRequest } from './cityRequest'
import { fetchCities, TimeoutError, type LoadedPage } from './fetchCities'

interface CityQueryOptions {
  queryKey: string[]
  queryFn: (context: { signal: AbortSignal }) => Promise<LoadedPage>
  placeholderData: (previous: LoadedPage | undefined) => LoadedPage | undefined
  staleTime: number
  retry: (failures: number, error: Error) => boolean
  networkMode: 'always'
  refetchOnReconnect: boolean
}

export const getQueryOptions = (request: CityRequest): CityQueryOptions => ({
  // Neither the width nor the open rows are in the key, so they never cause a fetch.
  queryKey: ['cities', toQueryString(request)],
  // Using the signal is what lets a request be cancelled once nothing waits for it.
  queryFn: ({ signal }) => fetchCities(request, signal),
  // The previous page stays while the next loads.
  placeholderData: (previous) => previous,
  staleTime: Infinity,
  // Once more after a failure, but nobody should wait through a second timeout.
  retry: (failures, error) => failures < 1 && !(error instanceof TimeoutError),
  // Offline, this shows the error. By default it would seem to load for ever.
  networkMode: 'always',
  refetchOnReconnect: true,
})

export interface Cities extends LoadedPage {
  status: 'loading' | 'error' | 'empty' | 'ready'
  /** What to say in place of rows. */
  message: string
  /** What is on its way while older rows still show, such as "Loading page 3…". */
  progress: string
  /** Set when the page asked for lies past the end: the page to go to. */
  lastPageIndex: number | undefined
  retry: () => void
}

interface QueryResult {
  data: LoadedPage | undefined
  error: Error | null
  isPlaceholderData: boolean
  refetch: () => unknown
}

// One array, because new `data` on every render makes TanStack Table build its rows again.
const NO_PAGE: LoadedPage = { rows: [], rowCount: 0, offset: 0 }

function explainEmpty(request: CityRequest): string {
  const [min = 0, max = Infinity] = readFilters(request.columnFilters).population
  return min > max ? 'No cities match: the minimum is above the maximum.' : 'No cities match.'
}

export function readResult(request: CityRequest, result: QueryResult): Cities {
  const { data, error, isPlaceholderData, refetch } = result
  const { pageIndex, pageSize } = request.pagination
  const progress = `Loading page ${(pageIndex + 1).toLocaleString('en')}…`
  const describe = (status: Cities['status'], message = '', lastPageIndex?: number): Cities => ({
    ...(data ?? NO_PAGE),
    status,
    message,
    progress: status === 'loading' && !message ? progress : '',
    lastPageIndex,
    retry: () => void refetch(),
  })
  const loading = data?.rows.length ? '' : 'Loading cities…'

  if (error) return describe('error', `Could not load the cities. ${error.message}`)
  if (!data || isPlaceholderData) return describe('loading', loading)
  const last = Math.max(0, Math.ceil(data.rowCount / pageSize) - 1)
  if (pageIndex > last) return describe('loading', loading, last)
  return data.rowCount > 0 ? describe('ready') : describe('empty', explainEmpty(request))
}
