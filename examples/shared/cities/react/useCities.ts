import { useQuery } from '@tanstack/react-query'
import { useEffect, useEffectEvent } from 'react'
import { getQueryOptions, readResult, type Cities } from '../cityQuery'
import type { CityRequest } from '../cityRequest'

/** Loads a page. Only the answer tells whether it exists: if not, `onPastEnd` gets the last one. */
export function useCities(request: CityRequest, onPastEnd: (pageIndex: number) => void): Cities {
  const cities = readResult(request, useQuery(getQueryOptions(request)))
  const { lastPageIndex } = cities
  const goToPage = useEffectEvent(onPastEnd)
  useEffect(() => {
    if (lastPageIndex !== undefined) goToPage(lastPageIndex)
  }, [lastPageIndex])
  return cities
}
