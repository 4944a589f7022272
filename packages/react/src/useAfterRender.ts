import type { Model } from '@responsive-collapse/core/internal'
import { useCallback, useReducer, useRef } from 'react'
import { flushSync } from 'react-dom'
import { useCommitEffect } from './useCommitEffect'

/**
 * Calls the model's `afterRender` on each commit, and returns the `flush` for `observeContainer`.
 *
 * React notes what a subscriber has rendered only in a passive effect. Told of a change before that,
 * every one would run a second time, so in a flush `afterRender` waits until it is over.
 */
export function useAfterRender(model: Model): (change: () => void) => void {
  const isFlushing = useRef(false)
  // Subscriptions start in passive effects, which after Suspense may come later than the first fit.
  const [, renderAgain] = useReducer((count: number) => count + 1, 0)
  useCommitEffect(() => {
    if (!isFlushing.current) model.afterRender()
  })
  return useCallback(
    (change: () => void): void => {
      isFlushing.current = true
      try {
        flushSync(() => {
          change()
          renderAgain()
        })
        isFlushing.current = false
        flushSync(model.afterRender)
      } finally {
        isFlushing.current = false
      }
    },
    [model],
  )
}
