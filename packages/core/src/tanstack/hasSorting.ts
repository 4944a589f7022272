import type { HostTable } from '../model/types/host'

/**
 * Whether sorting a column would do anything. On v8 `getCanSort()` is true even in a table that was
 * never set up to sort. A v9 table has that method only if it has the sorting feature.
 */
export function hasSorting(table: HostTable): boolean {
  const options = table.options as unknown as Record<string, unknown>
  if ('atoms' in table || options.getSortedRowModel || options.manualSorting) return true
  // An app that sorts on its server may pass only `onSortingChange`. v8 merges its default handler
  // into the options and keeps no reference to it, so there is no identity to compare with. But all
  // its defaults come from `makeStateUpdater`, and so have the same source text, and apps hardly ever
  // replace `onColumnSizingInfoChange`.
  return `${options.onSortingChange}` !== `${options.onColumnSizingInfoChange}`
}
