import type { FitColumn } from '../fit/types'
import { findTitleColumn } from './findTitleColumn'
import { DEFAULT_PRIORITY } from './toFitColumn'
import type { HostColumn, HostTable } from './types/host'

/**
 * Finds the column that names a row: the most important data column, and among equals the first of
 * words. Where the app has given no priorities, that one then stays.
 */
export function markTitle(
  table: HostTable,
  visible: HostColumn[],
  columns: FitColumn[],
): { columns: FitColumn[]; titleId: string | undefined } {
  const data = columns.filter(({ isData }) => isData)
  const priority = Math.min(...data.map((column) => column.priority))
  const equals = data.filter((column) => column.priority === priority)
  const candidates = visible.filter(({ id }) =>
    equals.some((it) => it.id === id && !it.collapseBelow && it.foldsInto === undefined),
  )
  const title = equals.length > 1 ? findTitleColumn(candidates, table.options.data) : undefined
  const mark = (column: FitColumn): FitColumn =>
    column.id === title?.id && priority === DEFAULT_PRIORITY ? { ...column, isTitle: true } : column
  return { columns: columns.map(mark), titleId: (title ?? equals[0])?.id }
}
