import { functionalUpdate, type TableOptions, type Updater } from '@tanstack/table-core'
import type { City } from '../../server/cities/city'
import { withPageIndex, type CityRequest } from './cityRequest'

/** The options of a table whose paging, sorting and filtering the server does. */
export function getServerOptions<T extends CityRequest>(
  update: (change: (old: T) => T) => void,
): Partial<Omit<TableOptions<City>, 'data' | 'columns'>> {
  // Going back to the first page in the same update makes one request, and one history entry.
  const restartWith =
    <K extends keyof CityRequest>(key: K) =>
    (updater: Updater<T[K]>): void =>
      update((old) => withPageIndex({ ...old, [key]: functionalUpdate(updater, old[key]) }, 0))

  return {
    manualPagination: true,
    manualSorting: true,
    manualFiltering: true,
    enableSortingRemoval: false,
    // TanStack would guess the first direction from the rows, and there may be none yet.
    sortDescFirst: false,
    // The filters are above the table, so the header row only sorts.
    // Open and selected rows then belong to a city, and not to a place on the page.
    getRowId: (city) => String(city.id),
    onPaginationChange: (updater) =>
      update((old) => ({ ...old, pagination: functionalUpdate(updater, old.pagination) })),
    onSortingChange: restartWith('sorting'),
    onColumnFiltersChange: restartWith('columnFilters'),
    onGlobalFilterChange: restartWith('globalFilter'),
  }
}
