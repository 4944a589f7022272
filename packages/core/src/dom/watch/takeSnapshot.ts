import type { Model } from '../../model/createModel'
import { isShown } from '../grid/box'
import type { Grid } from '../grid/readGrid'
import { isBlank } from './isBlank'

/** What a table looks like, in the respects whose change tells that a column's need has changed. */
export interface Snapshot {
  /** Whatever decides which columns share the room. */
  room: string
  /** Whatever makes every need out of date when it changes. Empty if nothing can be measured. */
  look: string
  /** The same for each column, by id. */
  setups: Map<string, string>
  /** For each column, the state that its header may show, as by an arrow. */
  headers: Map<string, string>
  /** Columns whose edge is being dragged. */
  draggedIds: string[]
  /** The mean height of the rows, which grows when their text wraps further. */
  rowHeight: number
  /** Those of the table and its columns. */
  widths: string
  /** Whether the rows are placeholders, or there are none. */
  isBlank: boolean
}

function readRowHeight({ element, rows, getDetailsRows }: Grid): number {
  const details = getDetailsRows()
  const height = details.reduce(
    (rest, row) => rest - (row.hidden ? 0 : row.offsetHeight),
    element.scrollHeight,
  )
  return height / Math.max(1, rows.length - details.length)
}

export function takeSnapshot(model: Model, grid: Grid): Snapshot {
  const { element, heads, layout } = grid
  const { wrapWidth, wrapLines } = model.table.options
  const sizes = model.getState('columnSizing')
  // A media query or a density switch changes widths and leaves no other trace.
  const style = heads.length > 0 && isShown(element) && getComputedStyle(heads.at(-1)!)

  return {
    room: layout.key,
    look: style ? [style.font, style.padding, wrapWidth, wrapLines, layout.titleId].join() : '',
    setups: new Map(
      layout.visible.map((column) => [
        column.id,
        [column.getDetailsLabel(), sizes?.[column.id]].join(),
      ]),
    ),
    headers: new Map(
      layout.visible.map((it) => [it.id, [it.getIsSorted?.(), it.getIsFiltered?.()].join()]),
    ),
    draggedIds: grid.columns.filter((column) => column.getIsResizing?.()).map(({ id }) => id),
    rowHeight: readRowHeight(grid),
    widths: [element.scrollWidth, ...heads.map((head) => head.offsetWidth)].join(),
    isBlank: !style || isBlank(model.table, grid),
  }
}
