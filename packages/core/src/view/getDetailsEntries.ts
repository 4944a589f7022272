import { getModel } from '../model/getModel'
import { readColumnKey } from '../model/settings'
import type { HostCell, HostRow } from '../model/types/host'

/** How a list of details treats labels and empty values. */
export interface DetailsListOptions {
  /** Leaves out values that are `null`, `undefined` or `''`. */
  hideEmpty?: boolean
  /** Starts each label with the labels of its column's groups. */
  showGroupLabels?: boolean
}

export interface DetailsEntry {
  cell: HostCell
  label: string
  isEmpty: boolean
}

/** The renderer of a cell in details. A group's row shows its aggregates. */
export function getDetailsRenderer({ column, row }: HostCell): unknown {
  const { aggregatedCell, cell } = column.columnDef
  return row.groupingColumnId
    ? (aggregatedCell ?? cell)
    : (readColumnKey(getModel(row).table, column, 'detailsCell') ?? cell)
}

/** What a list of a row's details holds. */
export function getDetailsEntries(row: HostRow, options: DetailsListOptions): DetailsEntry[] {
  const separator = getModel(row).table.options.detailsStrings?.groupSeparator ?? ' / '
  return row
    .getDetailsCells()
    .map((cell) => {
      const { column } = cell
      let label = column.getDetailsLabel()
      for (let group = column.parent; group && options.showGroupLabels; group = group.parent) {
        label = group.getDetailsLabel() + separator + label
      }
      return { cell, label, isEmpty: !!column.accessorFn && (cell.getValue() ?? '') === '' }
    })
    .filter((entry) => !(options.hideEmpty && entry.isEmpty))
}
