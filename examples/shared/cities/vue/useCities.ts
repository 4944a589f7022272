import { useQuery } from '@tanstack/vue-query'
import { computed, watch, type ComputedRef, type Ref } from 'vue'
import { getQueryOptions, readResult, type Cities } from '../cityQuery'
import type { CityRequest } from '../cityRequest'

/** Loads a page. Only the answer tells whether it exists: if not, `onPastEnd` gets the last one. */
export function useCities(
  request: Readonly<Ref<CityRequest>>,
  onPastEnd: (pageIndex: number) => void,
): ComputedRef<Cities> {
  const { data, error, isPlaceholderData, refetch } = useQuery(
    // Rows are replaced and never edited, so they need not be deeply reactive.
    computed(() => ({ ...getQueryOptions(request.value), shallow: true })),
  )
  const cities = computed(() =>
    readResult(request.value, {
      data: data.value,
      error: error.value,
      isPlaceholderData: isPlaceholderData.value,
      refetch,
    }),
  )
  watch(
    () => cities.value.lastPageIndex,
    (pageIndex) => pageIndex !== undefined && onPastEnd(pageIndex),
    // By then the query has caught up with the request.
    { flush: 'post' },
  )
  return cities
}
