import { observeContainerWidth } from '@responsive-collapse/core/internal'
import type { MaybeRefOrGetter } from 'vue'
import {
  useObserver,
  type UseResponsiveCollapseOptions,
  type UseResponsiveCollapseResult,
} from './useObserver'

/**
 * Tells a table the width of the element that gets `containerRef`, at a third of the size of
 * `useResponsiveCollapse`. It measures no column, so each needs a `responsiveWidth` or a `size`.
 * A cell that moves is mounted anew even while it is in use, so keep it for read-only tables.
 *
 * @example
 * const { containerRef } = useContainerWidth(table)
 * // <div ref="containerRef"><table>…</table></div>
 */
export function useContainerWidth(
  table: MaybeRefOrGetter<object | null | undefined>,
  options?: UseResponsiveCollapseOptions,
): UseResponsiveCollapseResult {
  return useObserver(observeContainerWidth, table, options)
}
