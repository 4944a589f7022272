import type { HostTable } from './types/host'

/** On v8 a column says that it can sort even in a table where nothing would come of it. */
export function hasSorting(table: HostTable): boolean {
  const options = table.options as unknown as Record<string, unknown>
  // TanStack makes its default handlers from one function, and apps seldom replace the second.
  const hasOwnHandler = `${options.onSortingChange}` !== `${options.onColumnSizingInfoChange}`
  return 'atoms' in table || !!(options.getSortedRowModel ?? options.manualSorting) || hasOwnHandler
}
