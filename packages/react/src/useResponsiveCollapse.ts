import { getModel, observeContainer } from '@responsive-collapse/core/internal'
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
  return useObserver(observeContainer, table, options, useWouldRemount(getModel(table)))
}
