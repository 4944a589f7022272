import { getModel, type HostRow } from '@responsive-collapse/core/internal'
import { useCallback, useSyncExternalStore } from 'react'

/**
 * Renders again when `read` gives another value. TanStack's tables and rows keep their identity
 * when their answers change, so a memoized component would not notice by its props.
 */
export function useModelValue<T>(tableOrRow: object, read: () => T): T {
  return useSyncExternalStore(getModel(tableOrRow).subscribe, read, read)
}

/**
 * The same for a component that is in every row. React runs an effect whenever `read` is a new
 * function, which is slow for 1,000 rows. So `read` is replaced only when the row's record is.
 */
export function useRowValue<T>(row: object, read: () => T): T {
  const { id, original } = row as HostRow
  // eslint-disable-next-line react-hooks/exhaustive-deps -- see above
  return useModelValue(row, useCallback(read, [getModel(row), id, original]))
}
