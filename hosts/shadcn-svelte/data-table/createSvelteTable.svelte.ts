import { createTable, functionalUpdate } from '@tanstack/table-core'
import type { Table, TableOptions, TableOptionsResolved } from '@tanstack/table-core'

/** Reads each key from the last layer that has it, at the time of reading, so getters stay live. */
function stack<T extends object>(...layers: object[]): T {
  const find = (key: PropertyKey) => layers.findLast((layer) => key in layer)
  return new Proxy({} as T, {
    get: (_, key) => Reflect.get(find(key) ?? {}, key),
    has: (_, key) => !!find(key),
    ownKeys: () => [...new Set(layers.flatMap(Reflect.ownKeys))],
    getOwnPropertyDescriptor: (_, key) => find(key) && { configurable: true, enumerable: true },
  })
}

/**
 * Behaves as shadcn-svelte's helper does. The table is handed the state object of the moment, and a
 * change makes a new one. Markup goes on tracking the first, so it sees only state that the app controls.
 */
export function createSvelteTable<TData>(options: TableOptions<TData>): Table<TData> {
  type Resolved = TableOptionsResolved<TData>
  const defaults = { state: {}, onStateChange() {}, renderFallbackValue: null, mergeOptions: stack }
  const table = createTable(stack<Resolved>(defaults, options))
  let current = $state(table.initialState)

  const onStateChange: Resolved['onStateChange'] = (updater) => {
    current = functionalUpdate(updater, current)
    options.onStateChange?.(updater)
  }
  function handOver(): void {
    const state = stack(current, options.state ?? {})
    table.setOptions(() => stack(defaults, options, { state, onStateChange }))
  }
  handOver()
  $effect.pre(handOver)
  return table
}
