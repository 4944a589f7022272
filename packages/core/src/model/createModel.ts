import { computeLayout, type Layout, type LayoutInputs } from './computeLayout'
import { createAutoReset } from './createAutoReset'
import type { Binding, HostTable } from './types/host'

/** One table's fit. Everything that is not TanStack state lives here. */
export interface Model extends Pick<Binding, 'getState'> {
  table: HostTable
  inputs: LayoutInputs
  /** Starts the ids of this table's panels. */
  idPrefix: string
  /** Whether an adapter calls `afterRender`. If none does, the model does so itself. */
  hasAdapter?: boolean
  /** Set while a container is observed. `true` asks for all columns to be measured afresh. */
  refit?: (isFresh?: boolean) => void
  /** The current layout. It keeps its identity for as long as it renders alike. */
  getLayout: () => Layout
  /** The same, past the cache. */
  readLayout: () => Layout
  /** Set by an adapter whose framework knows when the table has changed. */
  cache?: { get: () => Layout; clear: () => void }
  /** Changes inputs, and tells whether that calls for `notify`. */
  update: (inputs: LayoutInputs) => boolean
  /** Has the table and all subscribers render again. */
  notify: () => void
  subscribe: (listener: () => void) => () => void
  /** Runs what must not happen during render. */
  afterRender: () => void
  /** Calls `afterRender` soon, unless an adapter will. */
  expectRender: () => void
  /** Calls `onCollapsedColumnsChange` if the set has changed. */
  report: () => void
}

let tableCount = 0

export function createModel(table: HostTable, binding: Binding): Model {
  const { getState } = binding
  const listeners = new Set<() => void>()
  const autoReset = createAutoReset(table, binding)
  const emit = (): void => listeners.forEach((listener) => listener())
  let layout: Layout | undefined
  let lastDeps: unknown[] = []
  let reported = '[]'
  let isExpecting: boolean | undefined

  const model: Model = {
    getState,
    table,
    inputs: {},
    idPrefix: `rc${++tableCount}`,

    getLayout: () => model.cache?.get() ?? model.readLayout(),

    readLayout() {
      binding.trackRender()
      const { options } = table
      const deps = [
        table.getAllLeafColumns(),
        model.inputs,
        getState('columnVisibility'),
        getState('columnPinning'),
        getState('columnSizing'),
        options.enableResponsiveCollapse,
        options.enableCollapseStyles,
        options.containerWidth,
        options.initialContainerWidth,
        options.maxVisibleColumns,
        options.detailsMode,
        options.stackBelow,
      ]
      if (deps.some((dep, i) => !Object.is(dep, lastDeps[i]))) {
        const next = computeLayout(table, model.inputs)
        if (next.key !== layout?.key || deps[0] !== lastDeps[0]) layout = next
        lastDeps = deps
        model.expectRender()
      }
      return layout!
    },

    update(inputs) {
      const before = model.getLayout()
      model.inputs = { ...model.inputs, ...inputs }
      const isChanged = model.readLayout() !== before
      if (isChanged) model.cache?.clear()
      return isChanged
    },

    notify() {
      binding.requestRender()
      emit()
    },

    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },

    afterRender() {
      autoReset()
      emit()
      // With a container, the set is not settled until the refit is done.
      ;(model.refit ?? model.report)()
    },

    expectRender() {
      if (model.hasAdapter || isExpecting) return
      // The first call only notes which rows there are.
      if (isExpecting === undefined) autoReset()
      isExpecting = true
      void Promise.resolve().then(() => {
        isExpecting = false
        if (!model.hasAdapter) model.afterRender()
      })
    },

    report() {
      const ids = model.getLayout().collapsed.map(({ id }) => id)
      const key = JSON.stringify([...ids].sort())
      if (key === reported) return
      reported = key
      table.options.onCollapsedColumnsChange?.(ids)
    },
  }
  return model
}
