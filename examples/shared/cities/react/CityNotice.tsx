import { useRef, type ReactElement } from 'react'
import type { Cities } from '../cityQuery'

/** Says what is loading, or why there are no rows: none match, or the request failed. */
export function CityNotice({ cities }: { cities: Cities }): ReactElement {
  const notice = useRef<HTMLDivElement>(null)
  const retry = (): void => {
    // The button is about to go, and focus would fall to the page.
    notice.current?.focus({ preventScroll: true })
    cities.retry()
  }
  return (
    <>
      <div className="city-progress" aria-live="polite">
        {cities.progress && <p>{cities.progress}</p>}
      </div>
      <div ref={notice} className="city-notice" tabIndex={-1}>
        {cities.status === 'error' ? (
          <>
            <p role="alert">{cities.message}</p>
            <button type="button" className="button" onClick={retry}>
              Retry
            </button>
          </>
        ) : (
          cities.message && <p>{cities.message}</p>
        )}
      </div>
    </>
  )
}
