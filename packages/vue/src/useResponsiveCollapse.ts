import { observeContainer } from '@responsive-collapse/core/internal'
import type { MaybeRefOrGetter } from 'vue'
import {
  useObserver,
  type UseResponsiveCollapseOptions,
  type UseResponsiveCollapseResult,
} from './useObserver'

/**
 * Keeps a table fitted to the element that gets `containerRef`, until the scope ends. The table
 * must have the feature. It may be a ref or a getter, and empty at first.
 *
 * @example
 * const { containerRef } = useResponsiveCollapse(table)
 * // <div ref="containerRef"><table>…</table></div>
 */
export function useResponsiveCollapse(
  table: MaybeRefOrGetter<object | null | undefined>,
  options?: UseResponsiveCollapseOptions,
): UseResponsiveCollapseResult {
  return useObserver(observeContainer, table, options)
}
