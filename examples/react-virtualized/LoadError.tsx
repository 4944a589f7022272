import { useQueryClient } from '@tanstack/react-query'
import type { ReactElement } from 'react'

export function LoadError({
  message,
  onRetry,
}: {
  message: string
  onRetry: () => void
}): ReactElement {
  const client = useQueryClient()
  function retry(): void {
    void client.refetchQueries({ type: 'active', predicate: ({ state }) => !!state.error })
    onRetry()
  }
  return (
    <div className="load-error">
      <span role="alert">Could not load the cities. {message}</span>
      <button type="button" className="button" onClick={retry}>
        Retry
      </button>
    </div>
  )
}
