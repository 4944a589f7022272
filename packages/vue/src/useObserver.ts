import {
  getModel,
  type Adapter,
  type Model,
  type Observe,
} from '@responsive-collapse/core/internal'
import * as Vue from 'vue'
import {
  effectScope,
  getCurrentInstance,
  nextTick,
  onMounted,
  onScopeDispose,
  shallowRef,
  toRaw,
  toValue,
  watch,
  type ComponentPublicInstance,
  type EffectScope,
  type MaybeRefOrGetter,
  type ShallowRef,
} from 'vue'
import { useCachedLayout } from './tanstack/useCachedLayout'
import { useIsServerRendered } from './useIsServerRendered'
import { warnOfMissingContainer } from './warnOfMissingContainer'

type Container = HTMLElement | ComponentPublicInstance | null | undefined

export interface UseResponsiveCollapseOptions {
  /** A ref or getter for the element around the table that a host owns, in place of `containerRef`. */
  container?: MaybeRefOrGetter<Container>
}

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

function flush(change: () => void): Promise<void> {
  change()
  return nextTick()
}

/** Ties one table to the current scope. */
function useTable(
  observe: Observe,
  model: Model,
  adapter: Adapter,
  getContainer: () => Container,
): void {
  model.connect({ ...adapter, cache: useCachedLayout(model) })
  // The cache stops following the table with its scope, and a parent may go on using the table.
  onScopeDispose(() => model.connect(adapter))

  function start(target: Container, _: unknown, onCleanup: (stop: () => void) => void): void {
    const element = target && '$el' in target ? (target.$el as HTMLElement) : target
    if (element) onCleanup(observe(model.table, element, { flush }))
  }
  watch(getContainer, start, { flush: 'post', immediate: true })

  // A new array each time, so that any change to what it reads counts.
  const readInputs = (): unknown[] => [
    model.getLayout(),
    model.table.getRowModel(),
    ...WATCHED_STATE.map(model.getState),
  ]
  watch(readInputs, model.afterRender, { flush: 'post' })
}

/** Ties a table to the component's life, and has `observe` watch its container meanwhile. */
export function useObserver(
  observe: Observe,
  table: MaybeRefOrGetter<object | null | undefined>,
  { container }: UseResponsiveCollapseOptions = {},
): UseResponsiveCollapseResult {
  const containerRef: UseResponsiveCollapseResult['containerRef'] = shallowRef(null)
  const adapter = { idPrefix: useHydrationId(), isClientRendered: !useIsServerRendered() }
  const getContainer = (): Container => toValue(container) ?? containerRef.value
  let scope: EffectScope | undefined
  let model: Model | undefined

  function follow(next: object | null | undefined): void {
    scope?.stop()
    model = next ? getModel(toRaw(next)) : undefined
    scope = effectScope(true)
    scope.run(() => model && useTable(observe, model, adapter, getContainer))
  }
  // Once the container is observed, so that the first report is of a settled fit.
  const start = (): void => void nextTick(() => model?.afterRender())

  follow(toValue(table))
  watch(
    () => toValue(table),
    (next) => {
      follow(next)
      start()
    },
    { flush: 'sync' },
  )
  onScopeDispose(() => scope?.stop())
  if (getCurrentInstance()) onMounted(start)
  else start()
  if (process.env.NODE_ENV !== 'production' && !container)
    warnOfMissingContainer(() => model, getContainer)

  return { containerRef }
}
