import type { CityPage } from '../../server/cities/city'
import { toQueryString, type CityRequest } from './cityRequest'

export interface LoadedPage extends CityPage {
  /** How many rows come before these. It stays with them while the next page loads. */
  offset: number
}

/** `fetch` alone waits for minutes, and by then the user has given up. */
const TIMEOUT_SECONDS = 10

export class TimeoutError extends Error {
  message = `The server did not answer in ${TIMEOUT_SECONDS} seconds.`
}

async function requestPage(request: CityRequest, signal: AbortSignal): Promise<LoadedPage> {
  const response = await fetch(`/api/cities?${toQueryString(request)}`, { signal }).catch(
    (cause: unknown) => {
      throw new Error('The server cannot be reached.', { cause })
    },
  )
  // A proxy's error page is not JSON.
  const body: Partial<CityPage & { error: string }> | null = await response.json().catch(() => null)
  if (!response.ok) throw new Error(`${body?.error ?? `The server answered ${response.status}`}.`)
  if (!body?.rows || body.rowCount === undefined) throw new Error('The answer cannot be read.')

  const { pageIndex, pageSize } = request.pagination
  return { rows: body.rows, rowCount: body.rowCount, offset: pageIndex * pageSize }
}

/** Fetches one page, or throws an error whose message can be shown. */
export async function fetchCities(request: CityRequest, signal: AbortSignal): Promise<LoadedPage> {
  const controller = new AbortController()
  const abort = (): void => controller.abort()
  signal.addEventListener('abort', abort)
  const timer = setTimeout(abort, TIMEOUT_SECONDS * 1000)
  try {
    return await requestPage(request, controller.signal)
  } catch (error) {
    throw controller.signal.aborted && !signal.aborted ? new TimeoutError() : error
  } finally {
    clearTimeout(timer)
  }
}
