import { getModel, observeContainer } from '@responsive-collapse/core/internal'
import { useEffect, useId, useLayoutEffect, useRef, useCallback } from 'react'
import { flushSync } from 'react-dom'
import { useModelValue } from './useModelValue'

// React 18 warns of layout effects on the server.
const useCommitEffect = typeof window === 'undefined' ? useEffect : useLayoutEffect

export interface UseResponsiveCollapseResult {
  /** The `ref` for the element around the table. */
  containerRef: (element: HTMLElement | null) => void
}

/**
 * Keeps a table fitted to the element that gets `containerRef`. The table must have the feature.
 *
 * @example
 * const { containerRef } = useResponsiveCollapse(table)
 * return <div ref={containerRef}><table>…</table></div>
 */
export function useResponsiveCollapse(table: object): UseResponsiveCollapseResult {
  const model = getModel(table)
  model.hasAdapter = true
  model.idPrefix = useId()
  useModelValue(table, () => model.getLayout().key)
  const isFlushing = useRef(false)
  useCommitEffect(() => {
    if (!isFlushing.current) model.afterRender()
  })

  const observed = useRef<{ element: HTMLElement; model: unknown; stop: () => void }>(undefined)
  const isAttached = useRef(false)
  const containerRef = useCallback(
    (element: HTMLElement | null): void => {
      isAttached.current = !!element
      const stop = (): void => (observed.current = void observed.current?.stop())
      // React notes what a subscriber has rendered only in a passive effect. Told of a change before
      // that, every one would run a second time, so `afterRender` waits until the flush is over.
      const flush = (change: () => void): void => {
        isFlushing.current = true
        try {
          flushSync(change)
        } finally {
          isFlushing.current = false
        }
        flushSync(model.afterRender)
      }
      if (!element) {
        // A ref that is merged with another inline comes straight back on every render.
        queueMicrotask(() => isAttached.current || stop())
      } else if (element !== observed.current?.element || model !== observed.current.model) {
        stop()
        observed.current = {
          element,
          model,
          stop: observeContainer(model.table, element, { flush }),
        }
      }
    },
    [model],
  )
  return { containerRef }
}
