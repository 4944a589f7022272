import type { Model } from '../../model/createModel'
import type { HostRow } from '../../model/types/host'
import { isShown } from '../grid/box'
import { findCells, type Grid } from '../grid/readGrid'

/** What a table looks like, in the respects whose change tells that a column's need has changed. */
export interface Snapshot {
  /** Whatever decides which columns share the room, and with which rows. */
  room: string
  /** Whatever makes every need out of date when it changes. Empty if nothing can be measured. */
  look: string
  /** The same for each column, by id. */
  setups: Map<string, string>
  /** The mean height of the rows, which grows when their text wraps further. */
  rowHeight: number
  /** Those of the table and its columns. */
  widths: string
  /** Whether the rows are placeholders, or there are none. */
  isBlank: boolean
}

/** How many rows are looked at to tell placeholders from data. */
const SAMPLE_ROWS = 5

function readRowHeight({ element, rows, getDetailsRows }: Grid): number {
  const details = getDetailsRows()
  const height = details.reduce(
    (rest, row) => rest - (row.hidden ? 0 : row.offsetHeight),
    element.scrollHeight,
  )
  return height / Math.max(1, rows.length - details.length)
}

/** Placeholders are made from empty records, or drawn as bars in place of text. */
function isBlank({ table }: Model, grid: Grid): boolean {
  const hasValues = (row: HostRow): boolean =>
    grid.layout.visible.some(({ id, accessorFn }) => accessorFn && (row.getValue(id) ?? '') !== '')
  if (!table.getRowModel().rows.slice(0, SAMPLE_ROWS).some(hasValues)) return true

  const rows = grid.sample.slice(0, SAMPLE_ROWS)
  const cells = grid.columns.flatMap(({ accessorFn }, i) =>
    accessorFn ? findCells(grid, i, rows) : [],
  )
  const withText = cells.filter((cell) => /[\p{L}\p{N}]/u.test(cell.textContent))
  return withText.length <= cells.length / 2
}

export function takeSnapshot(model: Model, grid: Grid): Snapshot {
  const { element, heads, layout } = grid
  const { wrapWidth, wrapLines } = model.table.options
  const sizes = model.getState('columnSizing')
  // A media query or a density switch changes widths and leaves no other trace.
  const style = heads.length > 0 && isShown(element) && getComputedStyle(heads.at(-1)!)

  return {
    // A branch that closes takes its rows away for good, unlike a page that is turned.
    room: layout.key + JSON.stringify(model.getState('expanded')),
    look: style ? [style.font, style.padding, wrapWidth, wrapLines].join() : '',
    setups: new Map(
      layout.visible.map((column) => [
        column.id,
        [column.getDetailsLabel(), sizes?.[column.id]].join(),
      ]),
    ),
    rowHeight: readRowHeight(grid),
    widths: [element.scrollWidth, ...heads.map((head) => head.offsetWidth)].join(),
    isBlank: !style || isBlank(model, grid),
  }
}
