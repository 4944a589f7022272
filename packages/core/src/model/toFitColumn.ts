import type { FitColumn } from '../fit/types'
import { readColumnKey } from './settings'
import type { HostColumn, HostTable } from './types/host'

/** As in DataTables Responsive, so that priorities carry over. */
const DEFAULT_PRIORITY = 10000

/** The outermost group that keeps this column together with others. */
function findUnit(table: HostTable, group: HostColumn | undefined): string | undefined {
  return group && readColumnKey(table, group, 'collapseTogether')
    ? (findUnit(table, group.parent) ?? group.id)
    : undefined
}

/** Resolves a leaf column's keys and defaults into plain values. */
export function toFitColumn(table: HostTable, column: HostColumn): Omit<FitColumn, 'width'> {
  const priority = readColumnKey(table, column, 'responsivePriority') ?? DEFAULT_PRIORITY
  const staysByDefault =
    column.getIsPinned?.() || column.getIsGrouped?.() || column.columnDef.enableHiding === false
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
    hasDetails: readColumnKey(table, column, 'enableDetails') ?? true,
  }
}
