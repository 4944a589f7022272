import type { HostColumn } from '../model/types/host'
import { findAll, GRID } from './markers'

/** The first cell of each column that spans no other, by the rules of HTML's table grid. */
function findByPosition(grid: HTMLElement, count: number): HTMLElement[] {
  const found: HTMLElement[] = []
  /** By column: the first row that no cell from above reaches into. */
  const freeFrom: number[] = []
  let missing = count
  let y = 0
  for (const row of (grid as Partial<HTMLTableElement>).rows ?? []) {
    let x = 0
    for (const cell of row.cells) {
      while (freeFrom[x]! > y) x++
      if (cell.colSpan === 1 && x < count && !found[x]) {
        found[x] = cell
        missing--
      }
      for (let i = 0; i < cell.colSpan; i++) freeFrom[x++] = y + cell.rowSpan
    }
    if (!missing) return found
    y++
  }
  return []
}

/** One cell as wide as each column, or none at all if the markup does not match the columns. */
export function findColumnCells(grid: HTMLElement, columns: HostColumn[]): HTMLElement[] {
  const marked = findAll(grid, ':is(th,[role=columnheader])[data-column-id]').filter(
    (cell) => cell.closest(GRID) === grid,
  )
  const cells = columns.flatMap(
    ({ id }) => marked.find((cell) => cell.dataset.columnId === id) ?? [],
  )
  return cells.length === columns.length ? cells : findByPosition(grid, columns.length)
}
