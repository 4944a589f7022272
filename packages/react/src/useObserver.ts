import { getModel, type Adapter, type Observe } from '@responsive-collapse/core/internal'
import { useCallback, useEffect, useId, useRef, useSyncExternalStore } from 'react'
import { createLayoutCache } from './tanstack/createLayoutCache'
import { useAfterRender } from './useAfterRender'
import { useCommitEffect } from './useCommitEffect'
import { useQuietResets } from './tanstack/useQuietResets'

export interface UseResponsiveCollapseOptions {
  /** A ref to the element around the table that a host already owns, in place of `containerRef`. */
  container?: { readonly current: HTMLElement | null | undefined }
}

export interface UseResponsiveCollapseResult {
  /** The `ref` for the element around the table. */
  containerRef: (element: HTMLElement | null) => void
}

/** Ties a table to the component's life, and has `observe` watch its container meanwhile. */
export function useObserver(
  observe: Observe,
  table: object,
  { container }: UseResponsiveCollapseOptions = {},
  wouldRemount?: Adapter['wouldRemount'],
): UseResponsiveCollapseResult {
  const model = getModel(table)
  const isHydrated = useRef(false)
  const readLayoutKey = (): string => model.getLayout().key
  useSyncExternalStore(model.subscribe, readLayoutKey, () => {
    // Only a server, and the hydration of its markup, ask for this one.
    isHydrated.current = true
    return readLayoutKey()
  })
  model.connect({
    idPrefix: useId(),
    isClientRendered: !isHydrated.current,
    cache: createLayoutCache(model),
    wouldRemount,
  })
  useQuietResets(model)
  const flush = useAfterRender(model)

  const observed = useRef<{ element: HTMLElement; model: unknown; stop: () => void }>(undefined)
  const isAttached = useRef(false)
  const containerRef = useCallback(
    (element: HTMLElement | null): void => {
      isAttached.current = !!element
      function stop(): void {
        observed.current?.stop()
        observed.current = undefined
      }
      if (!element) {
        // A ref that is merged with another inline comes straight back on every render.
        queueMicrotask(() => {
          if (!isAttached.current) stop()
        })
      } else if (element !== observed.current?.element || model !== observed.current.model) {
        stop()
        observed.current = {
          element,
          model,
          stop: observe(model.table, element, { flush }),
        }
      }
    },
    [observe, model, flush],
  )
  useCommitEffect(() => {
    if (!container) return
    containerRef(container.current ?? null)
    return () => containerRef(null)
  })
  // A child's layout effect runs before the ref of an element around that child is set.
  useEffect(() => {
    if (container) containerRef(container.current ?? null)
  })
  return { containerRef }
}
