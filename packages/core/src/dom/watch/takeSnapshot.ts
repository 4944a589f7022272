import type { Model } from '../../model/createModel'
import type { HostRow } from '../../model/types/host'
import { isDetailsRow } from '../grid/markers'
import { isShown } from '../grid/box'
import { findRows, readGrid, takeDataRows, type Grid } from '../grid/readGrid'

/** What a table looks like, in the respects whose change tells that a column's need has changed. */
export interface Snapshot {
  layoutKey: string
  /** Whatever makes every need out of date when it changes. Empty if nothing can be measured. */
  look: string
  /** The same for each column, by id. */
  setups: Map<string, string>
  /** The mean height of the rows, which grows when their text wraps further. */
  rowHeight: number
  columnWidths: string
  /** Whether the rows are placeholders, or there are none. */
  isBlank: boolean
}

/** How many rows are looked at to tell placeholders from data. */
const SAMPLE_ROWS = 5

function readRowHeight({ element }: Grid): number {
  const rows = [...findRows(element)]
  const details = rows.filter(isDetailsRow)
  const height = details.reduce((rest, row) => rest - row.offsetHeight, element.scrollHeight)
  return height / Math.max(1, rows.length - details.length)
}

/** Placeholders are made from empty records, or drawn as bars in place of text. */
function isBlank(model: Model, grid: Grid): boolean {
  const { visible } = model.getLayout()
  const hasValues = (row: HostRow): boolean =>
    visible.some(({ id, accessorFn }) => accessorFn && (row.getValue(id) ?? '') !== '')
  if (!model.table.getRowModel().rows.slice(0, SAMPLE_ROWS).some(hasValues)) return true

  const cells = takeDataRows(grid, SAMPLE_ROWS).flatMap((placed) =>
    grid.positions.flatMap((x, i) => (grid.columns[i]!.accessorFn && placed.cells[x]) || []),
  )
  const withText = cells.filter((cell) => /[\p{L}\p{N}]/u.test(cell.textContent))
  return withText.length <= cells.length / 2
}

export function takeSnapshot(model: Model, container: HTMLElement): Snapshot {
  const { table } = model
  const { key, visible } = model.getLayout()
  const sizes = model.getState('columnSizing')
  const found = readGrid(table, container)
  const grid = found?.heads.length && isShown(found.element) ? found : undefined
  // A media query or a density switch changes widths and leaves no other trace.
  const style = grid && getComputedStyle(grid.heads.at(-1)!)

  return {
    layoutKey: key,
    look: style
      ? [style.font, style.padding, table.options.wrapWidth, table.options.wrapLines].join()
      : '',
    setups: new Map(
      visible.map((column) => [column.id, [column.getDetailsLabel(), sizes?.[column.id]].join()]),
    ),
    rowHeight: grid ? readRowHeight(grid) : 0,
    columnWidths: grid?.heads.map((head) => head.offsetWidth).join() ?? '',
    isBlank: !grid || isBlank(model, grid),
  }
}
