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

/** One label and value in a list of details. */
export interface DetailsEntry<TCell = HostCell> {
  cell: TCell
  label: string
  /** Whether its value is `null`, `undefined` or `''`. Never so for a cell that is kept mounted. */
  isEmpty: boolean
  /** Whether it is there only to stay mounted, and must not be seen. */
  isHidden: boolean
  /** Whether only screen readers are to get its label. */
  isLabelHidden: boolean
  /** Its column's `detailsProps`. */
  props: Record<string, unknown>
}

/** The renderer of a cell in details. A group's row shows its aggregates. */
export function getDetailsRenderer({ column, row }: HostCell): unknown {
  const { aggregatedCell, cell } = column.columnDef
  return row.groupingColumnId
    ? (aggregatedCell ?? cell)
    : (readColumnKey(getModel(row).table, column, 'detailsCell') ?? cell)
}

/** What a list of a row's details holds. With `isOpen: false`, only the cells that stay mounted. */
export function getDetailsEntries(
  row: HostRow,
  { hideEmpty, showGroupLabels, isOpen = true }: DetailsListOptions & { isOpen?: boolean } = {},
): DetailsEntry[] {
  const { table, getLayout } = getModel(row)
  const keptIds = getLayout().kept.map(({ id }) => id)
  const shown = isOpen ? row.getDetailsCells() : []
  const separator = table.options.detailsStrings?.groupSeparator ?? ' / '
  return row
    .getAllCells()
    .filter((cell) => shown.includes(cell) || keptIds.includes(cell.column.id))
    .map((cell) => {
      const { column } = cell
      let label = column.getDetailsLabel()
      for (let group = column.parent; group && showGroupLabels; group = group.parent) {
        label = group.getDetailsLabel() + separator + label
      }
      const isEmpty =
        !keptIds.includes(column.id) && !!column.accessorFn && (cell.getValue() ?? '') === ''
      return {
        cell,
        label,
        isEmpty,
        isHidden: isOpen && !shown.includes(cell),
        isLabelHidden: !!readColumnKey(table, column, 'hideDetailsLabel'),
        props: readColumnKey(table, column, 'detailsProps') ?? {},
      }
    })
    .filter((entry) => !(hideEmpty && entry.isEmpty))
}
