import { functionalUpdate, type Table } from '@tanstack/vue-table'
import { shallowRef, type ShallowRef } from 'vue'

type Options = Table<unknown>['options']

/**
 * Has `table.options` be `bind` of the host's own options, which it returns. Setting them once would not
 * last: where `UTable` passes its data as a ref, TanStack copies the options on every change.
 */
export function bindTableOptions(
  table: Table<unknown>,
  bind: (options: Options) => Options,
): Readonly<ShallowRef<Options>> {
  const { setOptions } = table
  // Not read from the ref, or TanStack's effect that sets the options would come to depend on it.
  let own = table.options
  let bound = bind(own)
  const tracked = shallowRef(own)
  table.setOptions = (updater) => setOptions(functionalUpdate(updater, own))
  Object.defineProperty(table, 'options', {
    get: () => bound,
    set(next: Options) {
      own = next
      bound = bind(next)
      // eslint-disable-next-line no-restricted-syntax -- a ref
      tracked.value = next
    },
  })
  return tracked
}
