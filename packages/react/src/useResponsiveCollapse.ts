import { getModel } from '@responsive-collapse/core/internal'
import { useFittedTable } from './useFittedTable'
import type { UseResponsiveCollapseOptions, UseResponsiveCollapseResult } from './useObserver'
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
  return useFittedTable(table, options, useWouldRemount(getModel(table)))
}
