import { noteTypedFields, observeContainer } from '@responsive-collapse/core/internal'
import { getCurrentInstance, type MaybeRefOrGetter } from 'vue'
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
  // Only while it hydrates does a component have an element before it has rendered.
  const serverMarkup = (getCurrentInstance()?.vnode.el as Node | undefined)?.parentNode
  if (serverMarkup) noteTypedFields(serverMarkup)
  return useObserver(observeContainer, table, options)
}
