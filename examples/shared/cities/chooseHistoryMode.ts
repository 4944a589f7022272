import { toQueryString, type CityRequest } from './cityRequest'
import { getReportingEntry } from './debounceInput'

export type HistoryMode = 'push' | 'replace'

/** The entry in a field that made the latest step of the history, if one did. */
let latestEntry: symbol | undefined

/**
 * Back goes to other rows. It does not step through every row opened and column hidden, nor through
 * the letters of a search. Call it once for each change.
 */
export function chooseHistoryMode(old: CityRequest, next: CityRequest): HistoryMode {
  if (toQueryString(old) === toQueryString(next)) return 'replace'
  const entry = getReportingEntry()
  const isSameEntry = entry !== undefined && entry === latestEntry
  latestEntry = entry
  return isSameEntry ? 'replace' : 'push'
}
