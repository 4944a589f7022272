import { getModel, noteTypedFields, observeContainer } from '@responsive-collapse/core/internal'
import { useState } from 'react'
import {
  useObserver,
  type UseResponsiveCollapseOptions,
  type UseResponsiveCollapseResult,
} from './useObserver'
import { useWouldRemount } from './useWouldRemount'

/**
 * Keeps a table fitted to the element that gets `containerRef`. The table must have the feature.
 *
 * @example
 * const { containerRef } = useResponsiveCollapse(table)
 * return <div ref={containerRef}><table>…</table></div>
 */
export function useResponsiveCollapse(
  table: object,
  options?: UseResponsiveCollapseOptions,
): UseResponsiveCollapseResult {
  const model = getModel(table)
  const result = useObserver(observeContainer, table, options, useWouldRemount(model))
  // Hydration has yet to run the refs and effects by which an app fills fields in.
  useState(
    () => !model.getAdapter()!.isClientRendered && globalThis.document && noteTypedFields(document),
  )
  return result
}
