import type { FitColumn } from '../fit/types'
import { readColumnKey } from './settings'
import type { HostColumn, HostTable } from './types/host'
import type { LayoutInputs } from './types/inputs'

/** As in DataTables Responsive, so that priorities carry over. */
export const DEFAULT_PRIORITY = 10000

/** The outermost group that keeps this column together with others. */
function findUnit(table: HostTable, group: HostColumn | undefined): string | undefined {
  return group && readColumnKey(table, group, 'collapseTogether')
    ? (findUnit(table, group.parent) ?? group.id)
    : undefined
}

/** Resolves a leaf column's keys and defaults into plain values. */
export function toFitColumn(
  table: HostTable,
  column: HostColumn,
  { controlIds, neededIds }: LayoutInputs,
): Omit<FitColumn, 'width'> {
  const ownPriority = readColumnKey(table, column, 'responsivePriority')
  const priority = ownPriority ?? DEFAULT_PRIORITY
  const staysByDefault =
    (ownPriority === undefined && controlIds?.includes(column.id)) ||
    column.getIsPinned?.() ||
    column.getIsGrouped?.() ||
    column.columnDef.enableHiding === false
  const mode = readColumnKey(table, column, 'collapse') ?? (staysByDefault ? 'never' : 'auto')
  return {
    id: column.id,
    priority,
    canCollapse:
      !column.columnDef.isDetailsToggle && (mode === 'always' || (mode === 'auto' && priority > 1)),
    collapseBelow:
      mode === 'always' ? Infinity : (readColumnKey(table, column, 'collapseBelow') ?? 0),
    unit: findUnit(table, column.parent),
    isData: !!column.accessorFn,
    hasDetails:
      neededIds?.includes(column.id) || (readColumnKey(table, column, 'enableDetails') ?? true),
  }
}
