import { findReplaced } from '../../model/findReplaced'
import type { Model } from '../../model/createModel'
import type { HostRow } from '../../model/types/host'
import {
  ancestors,
  DETAILS_CELL,
  DETAILS_HEADER,
  findOwn,
  KEPT,
  PANEL,
  ROW,
  TOGGLE,
} from './markers'
import { isHeaderRow, placeDataRows, placeRows, readGrid } from './readGrid'

/** Where a cell is rendered. `'kept'` is in the details of a closed row. */
export type Place = 'header' | 'grid' | 'details' | 'kept'

/** A rendered cell, in terms that outlive its element. */
export interface CellSpot {
  box: HTMLElement
  /** Its row in the grid, for a cell in details too. */
  gridRow: HTMLElement | undefined
  /** Unknown for a panel as a whole, and for a cell that the app has written by hand. */
  columnId: string | undefined
  place: Place
}

/** Every cell of a table as it is rendered now. */
export interface Cells {
  /** The innermost cell around an element. */
  locate: (element: Element) => CellSpot | undefined
  findAll: (columnId: string | undefined) => CellSpot[]
  /** Rows carry no id, so it comes from their toggle or details or, failing both, their position. */
  getRow: (gridRow: HTMLElement | undefined) => HostRow | undefined
}

export function locateCells({ table }: Model, container: HTMLElement): Cells {
  const grid = readGrid(table, container)
  const spots = new Map<Element, CellSpot>()
  const gridRowsById = new Map<string | undefined, HTMLElement | undefined>()
  const add = (spot: CellSpot): unknown => spots.set(spot.box, spot)

  for (const { row, cells } of grid ? placeRows(grid.element) : []) {
    const place = isHeaderRow(row) ? 'header' : 'grid'
    cells.forEach((box, x) => {
      const columnId = grid!.columns[grid!.positions.indexOf(x)]?.id
      if (!spots.has(box)) add({ box, gridRow: row, columnId, place })
    })
  }
  const locate = (element: Element): CellSpot | undefined =>
    spots.get([element, ...ancestors(element, container)].find((box) => spots.has(box))!)

  for (const toggle of findOwn(container, TOGGLE)) {
    const id = toggle.dataset.detailsToggle
    if (!gridRowsById.get(id)) gridRowsById.set(id, locate(toggle)?.gridRow)
  }
  for (const box of findOwn(container, `${PANEL},${KEPT}`)) {
    const id = box.dataset.detailsPanel ?? box.dataset.detailsKept
    const above = box.closest(ROW)?.previousElementSibling as HTMLElement | undefined
    const gridRow = gridRowsById.get(id) ?? above
    gridRowsById.set(id, gridRow)
    add({ box, gridRow, columnId: undefined, place: box.matches(KEPT) ? 'kept' : 'details' })
  }
  for (const box of findOwn(container, DETAILS_CELL)) {
    const { gridRow, place = 'details' } = locate(box) ?? {}
    add({ box, gridRow, columnId: box.dataset.detailsCell, place })
  }
  for (const box of findOwn(container, DETAILS_HEADER)) {
    add({ box, gridRow: undefined, columnId: box.dataset.detailsHeader, place: 'header' })
  }

  const { rows, rowsById } = table.getRowModel()
  const dataRows = grid ? [...placeDataRows(grid)] : []
  const rowsByElement = new Map<HTMLElement | undefined, HostRow | undefined>(
    dataRows.length === rows.length ? dataRows.map(({ row }, i) => [row, rows[i]]) : [],
  )
  gridRowsById.forEach((gridRow, id) => {
    if (gridRow) rowsByElement.set(gridRow, rowsById[id!] ?? table.getCoreRowModel().rowsById[id!])
  })

  return {
    locate,
    findAll: (columnId) => [...spots.values()].filter((spot) => spot.columnId === columnId),
    getRow: (gridRow) => rowsByElement.get(gridRow),
  }
}

/** Whether two rows, from before and after a render, show the same record. */
export function isSameRecord({ table }: Model, before: HostRow, after: HostRow): boolean {
  if (before.id !== after.id) return false
  return !!table.options.getRowId || !findReplaced([before.original], [after.original]).length
}
