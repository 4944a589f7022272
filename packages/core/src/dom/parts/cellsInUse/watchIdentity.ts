import { haveRecordsChanged } from '../../../model/haveRecordsChanged'
import { hasOwnCells } from '../../../model/ownCells'
import type { HostRow, HostTable } from '../../../model/types/host'
import { findCellIn, findDataRow, locateCell } from '../../grid/locateCell'
import { findAll, FOCUSABLE } from '../../grid/markers'
import type { Grid } from '../../grid/readGrid'
import { readCellMarkup } from './readCellMarkup'
import { readOwnValue, type OwnValue } from './readOwnValue'

/** What tells one cell from the next that the same `<td>` holds. */
interface Identity {
  own: OwnValue
  /** The markup of the cell that names its row. */
  name: string | undefined
  renderer: unknown
  /** A node that goes if the cell is mounted anew. */
  node: Node | null
}

function readIdentity(table: HostTable, grid: Grid, box: HTMLElement): Identity {
  const spot = locateCell(grid, box)
  const row = spot && findDataRow(grid, spot)
  const nameCell = findCellIn(grid, row, grid.layout.titleId)
  return {
    own: readOwnValue(table, grid, box),
    name: nameCell && readCellMarkup(nameCell),
    renderer: grid.layout.visible.find(({ id }) => id === spot?.columnId)?.columnDef.cell,
    node: box.querySelector(FOCUSABLE) ?? findAll(box, '*').at(-1) ?? box.firstChild,
  }
}

const areOthers = (before: HostRow[], after: HostRow[]): boolean =>
  haveRecordsChanged(
    before.map((row) => row.original),
    after.map((row) => row.original),
  )

/**
 * Tells whether the app has mounted a cell anew or put another record in it. The page and the table
 * must both say so: an editor that opens also replaces its nodes, and a row may be renamed.
 */
export function watchIdentity(
  table: HostTable,
  firstGrid: Grid,
  box: HTMLElement,
): (grid: Grid) => boolean {
  const first = readIdentity(table, firstGrid, box)
  let last = first

  return (grid) => {
    const now = readIdentity(table, grid, box)
    // A `<td>` that renders its cell by itself does not care that the column's renderer is new.
    const isRemounted =
      !hasOwnCells(table) && now.renderer !== last.renderer && !box.contains(last.node)
    last = now
    const oldRow = first.own.row ?? first.own.inRowOf(now.own).row
    return (
      isRemounted ||
      (now.name !== first.name &&
        !!oldRow &&
        !!now.own.row &&
        areOthers([oldRow], [now.own.row]) &&
        areOthers(first.own.rows, now.own.rows))
    )
  }
}
