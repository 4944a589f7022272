import { getModel } from '@responsive-collapse/core/internal'
import { useSyncExternalStore } from 'react'

/**
 * Renders again when `read` gives another value. TanStack's tables and rows keep their identity
 * when their answers change, so a memoized component would not notice by its props.
 */
export function useModelValue<T>(tableOrRow: object, read: () => T): T {
  return useSyncExternalStore(getModel(tableOrRow).subscribe, read, read)
}
