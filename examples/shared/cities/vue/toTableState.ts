import type { Ref } from 'vue'

/** Vue Table takes no ref as its `state`, but follows an object with a getter for each key. */
export function toTableState<T extends object>(state: Readonly<Ref<T>>): T {
  const getters = {} as T
  for (const key of Object.keys(state.value) as (keyof T)[]) {
    Object.defineProperty(getters, key, { enumerable: true, get: () => state.value[key] })
  }
  return getters
}
