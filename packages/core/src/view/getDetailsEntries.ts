import { toId } from '../fit/keyOf'
import { getModel } from '../model/getModel'
import { readSafely } from '../model/readSafely'
import { checked, readColumnKey } from '../model/settings'
import type { HostCell, HostColumn, HostRow } from '../model/types/host'
import { getHeldIds } from './getDetailsState'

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
  /** Whether its value is `null`, `undefined` or `''`. Never so for a field, or with `keepMounted`. */
  isEmpty: boolean
  /** Whether it is there only to stay mounted, and must not be seen. */
  isHidden: boolean
  /** Whether only screen readers are to get its label. */
  isLabelHidden: boolean
  /** Its column's `detailsProps`, or what that function returns for this cell. */
  props: Record<string, unknown>
}

/** The renderer of a cell in details. A group's row shows its aggregates. */
export function getDetailsRenderer({ column, row }: HostCell): unknown {
  const { aggregatedCell, cell } = column.columnDef
  return row.groupingColumnId
    ? (aggregatedCell ?? cell)
    : (readColumnKey(getModel(row).table, column, 'detailsCell') ?? cell)
}

/** A column's `detailsProps` for one cell, or else those of its nearest group. */
function getDetailsProps(cell: HostCell, column = cell.column): Record<string, unknown> {
  const { detailsProps } = column.columnDef
  const props = typeof detailsProps === 'function' ? detailsProps(cell) : detailsProps
  return (
    checked(getModel(cell.row).table, 'detailsProps', props, column) ??
    (column.parent ? getDetailsProps(cell, column.parent) : {})
  )
}

/**
 * The entries of a row's details. With `isOpen: false`, only the cells that stay mounted, such as
 * form fields. With `isRest`, only the form fields that the app's own children for the row omit.
 */
export function getDetailsEntries(
  row: HostRow,
  {
    hideEmpty,
    showGroupLabels,
    isOpen = true,
    isRest,
  }: DetailsListOptions & { isOpen?: boolean; isRest?: boolean } = {},
): DetailsEntry[] {
  const { table, getLayout, getInputs } = getModel(row)
  const { kept, details } = getLayout()
  const { leftOut, neededIds, fieldIds } = getInputs()
  const heldIds = details.map(toId).filter((id) => getHeldIds(row)?.includes(id))
  const keptIds = [...kept.map(toId), ...heldIds]
  const shown = (isOpen ? row.getDetailsCells() : []).filter(
    ({ column }) => !isRest || neededIds?.includes(column.id),
  )
  const mayHoldState = (column: HostColumn): boolean =>
    heldIds.includes(column.id) ||
    !!(readColumnKey(table, column, 'keepMounted') ?? fieldIds?.includes(column.id))
  const separator = table.options.detailsStrings?.groupSeparator ?? ' / '
  return row
    .getAllCells()
    .filter((cell) => shown.includes(cell) || keptIds.includes(cell.column.id))
    .filter(({ column }) => !isRest || leftOut?.get(row.id)?.includes(column.id))
    .map((cell) => {
      const { column } = cell
      let label = column.getDetailsLabel()
      for (let group = column.parent; group && showGroupLabels; group = group.parent) {
        label = group.getDetailsLabel() + separator + label
      }
      const isShown = shown.includes(cell)
      // If its accessor throws, the cell's renderer may still have something to show.
      const isEmpty =
        isShown &&
        !mayHoldState(column) &&
        !!column.accessorFn &&
        !!readSafely(() => (cell.getValue() ?? '') === '')
      return {
        cell,
        label,
        isEmpty,
        isHidden: isOpen && (!isShown || (!!hideEmpty && isEmpty)),
        isLabelHidden: !!readColumnKey(table, column, 'hideDetailsLabel'),
        props: getDetailsProps(cell),
      }
    })
    .filter((entry) => !entry.isHidden || keptIds.includes(entry.cell.column.id))
}
