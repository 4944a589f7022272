import { toId } from '../fit/keyOf'
import { createAutoReset } from './createAutoReset'
import { createHeaders } from './createHeaders'
import { createLayoutStore } from './createLayoutStore'
import { isSameList } from './isSameList'
import { toExpandedState } from './openRows'
import type { Binding, HostTable } from './types/host'
import type { Layout } from './types/layout'
import type { Model } from './types/model'

const SUBSCRIBED_STATE = [
  'detailsExpanded',
  'rowSelection',
  'expanded',
  'sorting',
  'columnFilters',
] as const

let tableCount = 0

export function createModel(table: HostTable, binding: Binding): Model {
  const { getState } = binding
  const { getInputs, setInputs, readLayout, getSources } = createLayoutStore(table, binding)
  const autoReset = createAutoReset(table, binding)
  const defaultIdPrefix = `rc${++tableCount}`
  const listeners = new Set<() => void>()
  let reportedKey = '[]'
  /** The options and state of the last render. */
  let rendered: unknown[] | undefined
  let emitted: unknown[] = []
  let isExpecting = false

  const getLayout = (): Layout => model.adapter?.cache?.get() ?? readLayout()

  /** Tells subscribers, of which a long table has thousands, if anything that they read is new. */
  function emit(): void {
    const before = emitted
    const layout = getLayout()
    emitted = [
      layout,
      layout.collapsed.map((column) => column.getDetailsLabel()).join(),
      table.options.getRowCanExpandDetails,
      ...SUBSCRIBED_STATE.map(getState),
    ]
    // Translated strings may change with nothing to show for it.
    if (table.options.detailsStrings || !isSameList(emitted, before)) {
      listeners.forEach((listener) => listener())
    }
  }

  function report(): void {
    const ids = getLayout().collapsed.map(toId)
    const key = JSON.stringify([...ids].sort())
    if (key === reportedKey) return
    reportedKey = key
    table.options.onCollapsedColumnsChange?.(ids)
  }

  function afterRender(): void {
    rendered = getSources()
    // For its warning, which a wide screen would otherwise never show.
    if (process.env.NODE_ENV !== 'production') toExpandedState(table, getState('detailsExpanded'))
    autoReset()
    emit()
    // With a container, the set is not settled until the refit is done.
    if (model.observer) model.observer.refit()
    else report()
  }

  const model: Model = {
    table,
    getState,
    getHeader: createHeaders(table, binding),
    getInputs,
    getLayout,
    readLayout,
    getIdPrefix: () => model.adapter?.idPrefix ?? defaultIdPrefix,
    afterRender,
    report,

    update(inputs) {
      const before = getLayout()
      setInputs(inputs)
      const isChanged = readLayout() !== before
      if (isChanged) model.adapter?.cache?.clear?.()
      return isChanged
    },

    notify() {
      binding.requestRender()
      emit()
    },

    subscribe(listener) {
      listeners.add(listener)
      const unsubscribe = binding.subscribe?.(listener)
      return () => {
        listeners.delete(listener)
        unsubscribe?.()
      }
    },

    connect(next) {
      model.adapter = next
    },

    attach(next) {
      model.observer = next
      return () => {
        if (model.observer === next) model.observer = undefined
      }
    },

    expectRender() {
      if (model.adapter || isExpecting) return
      if (rendered === getSources()) return
      // The first call only notes which rows there are.
      if (!rendered) autoReset()
      isExpecting = true
      void Promise.resolve().then(() => {
        if (!model.adapter) afterRender()
        isExpecting = false
      })
    },
  }
  return model
}
