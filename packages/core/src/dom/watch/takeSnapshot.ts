import { keyOf } from '../../fit/keyOf'
import type { Model } from '../../model/types/model'
import { isShown } from '../grid/box'
import type { Grid } from '../grid/readGrid'

/** What a table looks like, in the respects whose change tells that a column's need has changed. */
export interface Snapshot {
  /** Which columns are on, and which of them have collapsed. */
  columns: string
  /** Whatever makes every need out of date when it changes. */
  look: string
  /** The same for each column, by id. */
  setups: Map<string, string>
  /** For each column, the state that its header may show, as by an arrow. */
  headers: string
  /** The mean height of the rows, which grows when their text wraps further. */
  rowHeight: number
  /** Those of the table and its columns. */
  widths: string
}

function readRowHeight({ element, rows, getDetailsRows }: Grid): number {
  const details = getDetailsRows()
  const height = details.reduce(
    (rest, row) => rest - (row.hidden ? 0 : row.offsetHeight),
    element.scrollHeight,
  )
  return height / Math.max(1, rows.length - details.length)
}

/** Gives nothing while there is no table to measure, as when the app shows a spinner in its place. */
export function takeSnapshot(model: Model, grid: Grid): Snapshot | undefined {
  const { element, heads, columns, layout } = grid
  if (!heads.length || !isShown(element)) return
  const { visible, collapsed, titleId } = layout
  const { wrapWidth, wrapLines } = model.table.options
  const sizes = model.getState('columnSizing')
  // A media query or a density switch changes widths and leaves no other trace.
  const head = heads[columns.findIndex(({ id }) => id === titleId)] ?? heads.at(-1)!
  const { fontFamily, fontSize, padding } = getComputedStyle(head)

  return {
    columns: keyOf(visible) + keyOf(collapsed),
    look: [fontFamily, fontSize, padding, wrapWidth, wrapLines, titleId].join(),
    setups: new Map(visible.map((it) => [it.id, [it.getDetailsLabel(), sizes?.[it.id]].join()])),
    headers: visible.map((it) => [it.getIsSorted?.(), it.getIsFiltered?.()]).join(),
    rowHeight: readRowHeight(grid),
    widths: [element.scrollWidth, ...heads.map((head) => head.offsetWidth)].join(),
  }
}
