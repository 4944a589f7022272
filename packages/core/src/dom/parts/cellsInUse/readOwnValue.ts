import { readFields } from '../../../model/haveRecordsChanged'
import { readSafely } from '../../../model/readSafely'
import type { HostTable } from '../../../model/types/host'
import { findRecord, locateCell } from '../../grid/locateCell'
import type { Grid } from '../../grid/readGrid'

/** What the table knows of one cell: its value or, for a header, its filter's. */
export interface OwnValue {
  /** The plain values in it, and all of those as one text to compare. */
  parts: unknown[]
  text: string
  /** Only in a column with no accessor, which has no value. */
  record: unknown
}

/** Tells whether a cell or a field is in use. It is also told of each action, before the app is. */
export type Watcher = (readOwn: (box: Element) => OwnValue, action?: Event) => boolean

/** For the cell that an element is in. */
export function readOwnValue(table: HostTable, grid: Grid, element: Element): OwnValue {
  const spot = locateCell(grid, element)
  const column = grid.layout.visible.find(({ id }) => id === spot?.columnId)
  const row = spot && spot.place !== 'header' ? findRecord(table, grid, spot) : undefined
  // `getValue` would give an old value of a record that is edited in place.
  const value = readSafely(() =>
    row ? column?.accessorFn?.(row.original, row.index) : column?.getFilterValue?.(),
  )
  const parts: unknown[] = [...readFields(value).values()].map((part) => part ?? '')
  // A checkbox with no name is no part of a form, and is taken to select rows.
  if (spot?.box.querySelector(':is([type=checkbox],[role=checkbox]):not([name])')) {
    parts.push(row ? row.getIsSelected?.() : table.getIsAllPageRowsSelected?.())
  }
  return { parts, text: parts.map(String).join(), record: !column?.accessorFn && row?.original }
}
