import type { FitColumn } from '../fit/types'
import { findTitleColumn } from './findTitleColumn'
import { DEFAULT_PRIORITY } from './toFitColumn'
import type { HostColumn, HostTable } from './types/host'

/**
 * Marks the column that names a row: the most important data column, and among equals the first of
 * words. Where the app has given no priorities, that one then stays. `seenIds` overrules the values.
 */
export function markTitle(
  table: HostTable,
  visible: HostColumn[],
  columns: FitColumn[],
  seenIds: readonly string[] = [],
): { columns: FitColumn[]; titleId: string | undefined } {
  const data = columns.filter(({ id, isData }) => isData || seenIds.includes(id))
  const priority = Math.min(...data.map((column) => column.priority))
  const equals = data.filter((column) => column.priority === priority)
  const candidates = visible.filter(({ id }) =>
    equals.some((it) => it.id === id && !it.collapseBelow && it.foldsInto === undefined),
  )
  const title =
    candidates.find(({ id }) => seenIds.includes(id)) ??
    (equals.length > 1 ? findTitleColumn(candidates, table.options.data) : undefined)
  const mark = (column: FitColumn): FitColumn =>
    column.id === title?.id || seenIds.includes(column.id)
      ? { ...column, isData: true, isTitle: priority === DEFAULT_PRIORITY }
      : column
  return { columns: columns.map(mark), titleId: (title ?? equals[0])?.id }
}
