import { getModel, observeContainer } from '@responsive-collapse/core/internal'
import * as Vue from 'vue'
import {
  getCurrentInstance,
  nextTick,
  onMounted,
  onScopeDispose,
  shallowRef,
  watch,
  type ComponentPublicInstance,
  type ShallowRef,
} from 'vue'
import { useCachedLayout } from './useCachedLayout'
import { useIsServerRendered } from './useIsServerRendered'

export interface UseResponsiveCollapseResult {
  /** The template ref for the element around the table, or for a component whose root it is. */
  containerRef: ShallowRef<HTMLElement | ComponentPublicInstance | null>
}

/** The state that a fit or an automatic reset depends on, beyond the layout and the rows. */
const WATCHED_STATE = [
  'pagination',
  'sorting',
  'columnFilters',
  'globalFilter',
  'columnSizing',
  'detailsExpanded',
] as const

/**
 * An id that the server and the client agree on. `useId` repeats between the apps on one page, so
 * only server-rendered tables take it. It arrived in Vue 3.5.
 */
function useHydrationId(): string | undefined {
  if (!getCurrentInstance()) return
  const id = (Reflect.get(Vue, 'useId') as (() => string) | undefined)?.()
  return useIsServerRendered() ? id : undefined
}

/**
 * Keeps a table fitted to the element that gets `containerRef`, until the scope ends. The table
 * must have the feature.
 *
 * @example
 * const { containerRef } = useResponsiveCollapse(table)
 * // <div ref="containerRef"><table>…</table></div>
 */
export function useResponsiveCollapse(table: object): UseResponsiveCollapseResult {
  const model = getModel(table)
  const containerRef: UseResponsiveCollapseResult['containerRef'] = shallowRef(null)
  const idPrefix = useHydrationId()
  model.connect({
    idPrefix,
    isClientRendered: !useIsServerRendered(),
    cache: useCachedLayout(model),
  })
  // The cache stops following the table with its scope, and a parent may go on using the table.
  onScopeDispose(() => model.connect({ idPrefix }))

  const flush = (change: () => void): Promise<void> => {
    change()
    return nextTick()
  }
  watch(
    containerRef,
    (target, _, onCleanup) => {
      const element = target && '$el' in target ? (target.$el as HTMLElement) : target
      if (element) onCleanup(observeContainer(model.table, element, { flush }))
    },
    { flush: 'post' },
  )

  // A new array each time, so that any change to what it reads counts.
  const readInputs = (): unknown[] => [
    model.getLayout(),
    model.table.getRowModel(),
    ...WATCHED_STATE.map(model.getState),
  ]
  watch(readInputs, model.afterRender, { flush: 'post' })
  // Once the container is observed, so that the first report is of a settled fit.
  const start = (): void => void nextTick(model.afterRender)
  if (getCurrentInstance()) onMounted(start)
  else start()

  return { containerRef }
}
