import { getRenderedColumns } from '../../model/getRenderedColumns'
import type { HostColumn, HostTable } from '../../model/types/host'
import { findAll, findGrid, GRID, isDetailsRow, ROW } from './markers'

/** A row, and the cell that covers each position in it. */
export interface PlacedRow {
  row: HTMLElement
  cells: HTMLElement[]
}

/** Where a table's columns are in its markup. It holds until the next render. */
export interface Grid {
  element: HTMLElement
  columns: HostColumn[]
  /** For each column, a cell that is as wide as it is. None if the markup does not match. */
  heads: HTMLElement[]
  /** For each column, its position in a row. */
  positions: number[]
}

export const getColumnSpan = (cell: HTMLElement): number =>
  (cell as HTMLTableCellElement).colSpan ?? (Number(cell.getAttribute('aria-colspan')) || 1)

export const findRows = (grid: HTMLElement): Iterable<HTMLElement> =>
  (grid as Partial<HTMLTableElement>).rows ??
  findAll(grid, ROW).filter((row) => row.closest(GRID) === grid)

/** The rows that show, less details, with their cells placed by the rules of HTML's table grid. */
export function* placeRows(grid: HTMLElement): Generator<PlacedRow> {
  /** By position: a cell that reaches down from above, and how many more rows it covers. */
  const hanging: { cell: HTMLElement; rowsLeft: number }[] = []
  for (const row of findRows(grid)) {
    if (row.hidden) continue
    const cells: HTMLElement[] = []
    hanging.forEach((above, x) => {
      if (above.rowsLeft-- > 0) cells[x] = above.cell
    })
    let x = 0
    for (const cell of (row as Partial<HTMLTableRowElement>).cells ?? findAll(row, ':scope>*')) {
      while (cells[x]) x++
      const { rowSpan = 1 } = cell as HTMLTableCellElement
      for (const end = x + getColumnSpan(cell); x < end; x++) {
        cells[x] = cell
        if (rowSpan > 1) hanging[x] = { cell, rowsLeft: rowSpan - 1 }
      }
    }
    if (!isDetailsRow(row)) yield { row, cells }
  }
}

export const isHeaderRow = (row: HTMLElement): boolean =>
  !!row.parentElement?.matches('thead') || !!row.querySelector(':scope>[role=columnheader]')

/** The rows that hold a record's cells: not headers, footers, or notes that span the table. */
export function* placeDataRows({ element, columns }: Grid): Generator<PlacedRow> {
  for (const placed of placeRows(element)) {
    const { row, cells } = placed
    const isNote = cells[0] === cells.at(-1) && columns.length > 1
    if (!isNote && !isHeaderRow(row) && !row.parentElement?.matches('tfoot')) yield placed
  }
}

/** The cells of one column in those rows, less any that span others. */
export const findCells = (grid: Grid, index: number): HTMLElement[] =>
  [...placeDataRows(grid)]
    .flatMap(({ cells }) => cells[grid.positions[index]!] ?? [])
    .filter((cell) => getColumnSpan(cell) === 1)

/** The first few of those rows. */
export function takeDataRows(grid: Grid, count: number): PlacedRow[] {
  const rows: PlacedRow[] = []
  for (const placed of placeDataRows(grid)) {
    if (rows.push(placed) === count) break
  }
  return rows
}

/** The header rows that hold columns, and not a toolbar that spans them. */
export function placeHeaderRows({ element, columns }: Grid): PlacedRow[] {
  const rows: PlacedRow[] = []
  for (const placed of placeRows(element)) {
    if (!isHeaderRow(placed.row)) break
    const [first] = placed.cells
    if (columns.length < 2 || first !== placed.cells.at(-1) || first?.matches('th'))
      rows.push(placed)
  }
  return rows
}

/** Finds the columns by `data-column-id` on their header cells, or else by position. */
export function readGrid(table: HostTable, container: HTMLElement): Grid | undefined {
  const element = findGrid(container)
  if (!element) return
  const columns = getRenderedColumns(table)
  const marked = new Map<string | undefined, [HTMLElement, number]>()
  const placed: [HTMLElement, number][] = []
  const toGrid = (found: ([HTMLElement, number] | undefined)[]): Grid | undefined =>
    found.every(Boolean)
      ? { element, columns, heads: found.map((it) => it![0]), positions: found.map((it) => it![1]) }
      : undefined
  const byMark = (): Grid | undefined => toGrid(columns.map(({ id }) => marked.get(id)))
  const byPosition = (): Grid | undefined => toGrid(columns.map((_, x) => placed[x]))

  for (const { row, cells } of placeRows(element)) {
    cells.forEach((cell, x) => {
      if (getColumnSpan(cell) > 1) return
      placed[x] ??= [cell, x]
      const { columnId } = cell.dataset
      if (cell.matches('th,[role=columnheader]') && !marked.has(columnId)) {
        marked.set(columnId, [cell, x])
      }
    })
    if (!isHeaderRow(row) && (byMark() ?? byPosition())) break
  }
  return byMark() ?? byPosition() ?? { element, columns, heads: [], positions: [] }
}

/** The id of the column that an element of the grid is in. */
export function findColumnId(grid: Grid, element: Element): string | undefined {
  for (const { row, cells } of placeRows(grid.element)) {
    if (row.contains(element)) {
      return grid.columns.find((_, i) => cells[grid.positions[i]!]?.contains(element))?.id
    }
  }
}
