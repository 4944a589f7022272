import type { Adapter, Model } from '@responsive-collapse/core/internal'
import { computed, onScopeDispose, shallowRef, triggerRef } from 'vue'

/**
 * Puts the layout behind a `computed`. Every row asks for it, and TanStack's Vue adapter answers
 * each read of an option or of state through a chain of proxies.
 */
export function useCachedLayout(model: Model): Adapter['cache'] {
  const table = model.table as unknown as { setOptions: (...args: unknown[]) => void }
  const { setOptions } = table
  const changes = shallowRef(0)
  const clear = (): void => triggerRef(changes)
  const afterChanges =
    <T>(read: () => T) =>
    (): T => {
      void changes.value
      return read()
    }
  const layout = computed(afterChanges(model.readLayout))

  // On v8, controlled state is copied, and so are all options if `data` is a ref. Nothing that
  // reads the copies hears of a change, so whatever asks for the layout is told here.
  table.setOptions = (...args) => {
    setOptions(...args)
    clear()
  }
  onScopeDispose(() => {
    table.setOptions = setOptions
  })
  return { get: afterChanges(() => layout.value), clear }
}
