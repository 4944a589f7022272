import type { FitColumn } from '../fit/types'
import { readOption } from './settings'
import type { HostTable } from './types/host'

/** Less than any two priorities that an app would choose are apart. */
const STEP = 1e-6

/** With `showSortedColumn`, the column that sorts first. */
export const findPromotedId = (table: HostTable): string | undefined =>
  readOption(table, 'showSortedColumn')
    ? table.getAllLeafColumns().find((column) => column.getSortIndex?.() === 0)?.id
    : undefined

/** Ranks that column right after the one that names the rows, and both ahead of their equals. */
export function promoteSorted(
  table: HostTable,
  columns: FitColumn[],
  titleId: string | undefined,
): FitColumn[] {
  const sortedId = findPromotedId(table)
  const title = columns.find(({ id }) => id === titleId)
  if (!title || sortedId === undefined || sortedId === titleId) return columns
  return columns.map((column) => {
    if (column === title) return { ...column, priority: title.priority - 2 * STEP }
    const priority = Math.min(column.priority, title.priority - STEP)
    return column.id === sortedId ? { ...column, priority } : column
  })
}
