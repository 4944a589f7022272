import { readFields } from '../../../model/haveRecordsChanged'
import { readSafely } from '../../../model/readSafely'
import type { HostRow, HostTable } from '../../../model/types/host'
import { findRecord, locateCell } from '../../grid/locateCell'
import type { Grid } from '../../grid/readGrid'

/** What the table knows of one cell at one moment: its value or, for a header, its filter's. */
export interface OwnValue {
  /** False for a cell whose row cannot be told, as above a totals row while there are no toggles. */
  isKnown: boolean
  row: HostRow | undefined
  /** All the rows of that moment. */
  rows: HostRow[]
  /** The plain values in it, and all of those as one text to compare. */
  parts: unknown[]
  text: string
  /** Only in a column with no accessor, which has no value. */
  record: unknown
  /** What it was at that moment in the row of a later reading. Only values of one row are compared. */
  inRowOf: (later: OwnValue) => OwnValue
}

/** Tells whether a cell or a field is in use. It is also told of each action, before the app is. */
export type Watcher = (readOwn: (box: Element) => OwnValue, action?: Event) => boolean

/** For the cell that an element is in. */
export function readOwnValue(table: HostTable, grid: Grid, element: Element): OwnValue {
  const spot = locateCell(grid, element)
  const column = grid.layout.visible.find(({ id }) => id === spot?.columnId)
  const accessor = column?.accessorFn
  const isHeader = spot?.place === 'header'
  const { rows, rowsById } = table.getRowModel()
  // Radix and Reka put a checkbox's `name` on a hidden input beside it.
  const selectsRows =
    !accessor &&
    spot?.box.querySelector('[type=checkbox],[role=checkbox]') &&
    !spot.box.querySelector('[name]')

  function read(row: HostRow | undefined): OwnValue {
    // `getValue` would give an old value of a record that is edited in place.
    const value = readSafely(() =>
      isHeader ? column?.getFilterValue?.() : row && accessor?.(row.original, row.index),
    )
    const parts: unknown[] = [...readFields(value).values()].map((part) => part ?? '')
    if (selectsRows)
      parts.push(isHeader ? table.getIsAllPageRowsSelected?.() : row?.getIsSelected?.())
    const own: OwnValue = {
      isKnown: isHeader || !!row,
      row,
      rows,
      parts,
      text: parts.map(String).join(),
      record: !accessor && row?.original,
      inRowOf: ({ row: later }) =>
        later?.id === row?.id ? own : read(later && rowsById[later.id]),
    }
    return own
  }

  return read(spot && !isHeader ? findRecord(table, grid, spot) : undefined)
}
