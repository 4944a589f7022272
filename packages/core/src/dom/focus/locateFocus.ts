import type { HostRow, HostTable } from '../../model/types/host'
import { placeRows, readGrid } from '../readGrid'
import {
  ancestors,
  DETAILS_CELL,
  findAll,
  findOwn,
  FOCUSABLE,
  PANEL,
  ROW,
  TOGGLE,
} from '../markers'

/** Where focus is, in terms that outlive the focused element. */
export interface Spot {
  element: HTMLElement
  /** The row in the grid, for focus in its details too. */
  gridRow: HTMLElement | null | undefined
  columnId: string | undefined
  isInDetails: boolean
  /** Which of its cell's controls the element is. */
  index: number
}

/** A row's cells by column id. */
export function findGridCells(
  table: HostTable,
  container: HTMLElement,
  row: HTMLElement,
): [columnId: string, cell: HTMLElement | undefined][] {
  const grid = readGrid(table, container)
  for (const placed of grid ? placeRows(grid.element) : []) {
    if (placed.row === row)
      return grid!.positions.map((x, i) => [grid!.columns[i]!.id, placed.cells[x]])
  }
  return []
}

/** Rows carry no id, so it comes from their toggle or panel or, failing both, their position. */
export function findRow(
  table: HostTable,
  container: HTMLElement,
  gridRow: HTMLElement,
): HostRow | undefined {
  if (gridRow.closest('thead')) return
  const id =
    gridRow.querySelector<HTMLElement>(TOGGLE)?.dataset.detailsToggle ??
    gridRow.nextElementSibling?.querySelector<HTMLElement>(PANEL)?.dataset.detailsPanel
  if (id !== undefined) return table.getRow(id, true)
  const { rows } = table.getRowModel()
  const bodyRows = findOwn(container, 'tbody>tr').filter((row) => !row.querySelector(PANEL))
  return bodyRows.length === rows.length ? rows[bodyRows.indexOf(gridRow)] : undefined
}

export function locateFocus(table: HostTable, container: HTMLElement, element: HTMLElement): Spot {
  // Outermost first, since a cell may hold a table of its own.
  const path = [element, ...ancestors(element, container)].reverse()
  const [row, panel, detailsCell] = [ROW, PANEL, DETAILS_CELL].map((selector) =>
    path.find((box) => box.matches(selector)),
  )
  const [columnId, cell] = panel
    ? [detailsCell?.dataset.detailsCell, detailsCell]
    : ((row && findGridCells(table, container, row).find(([, box]) => box?.contains(element))) ??
      [])
  const opener =
    panel &&
    findOwn(container, TOGGLE).find((toggle) => toggle.getAttribute('aria-controls') === panel.id)
  return {
    element,
    gridRow: panel ? ((opener?.closest(ROW) ?? row?.previousElementSibling) as HTMLElement) : row,
    columnId,
    isInDetails: !!panel,
    index: cell ? findAll(cell, FOCUSABLE).indexOf(element) : 0,
  }
}
