import type { Model } from '../../model/types/model'
import { getRenderedColumns } from '../../model/getRenderedColumns'
import type { HostColumn } from '../../model/types/host'
import type { Layout } from '../../model/types/layout'
import { findAll, GRID, ROW } from './markers'
import { getColumnSpan, isDetailsRow, placeRows, type PlacedRow } from './placeRows'

/**
 * One reading of a table's markup, which holds until its elements change. What takes a walk over
 * all rows is worked out when it is first asked for.
 */
export interface Grid {
  container: HTMLElement
  /** The table. Without one, as while an app shows a spinner, it is the container and has no rows. */
  element: HTMLElement
  /** The layout that the markup shows. The model's runs ahead of it until the next render. */
  layout: Layout
  columns: HostColumn[]
  /** For each column, a cell that is as wide as it is. None if the markup does not match. */
  heads: HTMLElement[]
  /** For each column, its position in a row. */
  positions: number[]
  /** Every row element, of whatever kind. */
  rows: HTMLElement[]
  headerRows: PlacedRow[]
  /** The first few data rows. */
  sample: PlacedRow[]
  /** The rows of columns, by their elements. */
  getPlacedRows: () => Map<Element, PlacedRow>
  /** The rows that hold a record's cells. */
  getDataRows: () => PlacedRow[]
  /** Details rows, ours or the app's own, open or hidden. */
  getDetailsRows: () => HTMLElement[]
  /** Matches in the container, less those of collapsing tables nested in it. */
  find: (selector: string) => HTMLElement[]
}

const SAMPLE_ROWS = 10

const isDataRow = ({ index }: PlacedRow): boolean => index >= 0

function once<T>(compute: () => T): () => T {
  let value: T | undefined
  return () => (value ??= compute())
}

/** Finds the columns by `data-column-id` on their header cells, or else by position. */
function findHeads(columns: HostColumn[], rows: PlacedRow[]): Pick<Grid, 'heads' | 'positions'> {
  const cells = rows
    .flatMap((row) => row.cells.map((cell, x) => ({ cell, x })))
    .filter(({ cell }) => getColumnSpan(cell) === 1)
  const byMark = columns.map(({ id }) =>
    cells.find(
      ({ cell }) => cell.dataset.columnId === id && cell.matches('th,[role=columnheader]'),
    ),
  )
  const byPosition = columns.map((_, i) => cells.find(({ x }) => x === i))
  const found = [byMark, byPosition].find((each) => each.every(Boolean)) ?? []
  return { heads: found.map((it) => it!.cell), positions: found.map((it) => it!.x) }
}

export function readGrid(model: Model, container: HTMLElement): Grid {
  const table = container.querySelector<HTMLElement>(GRID)
  const columns = getRenderedColumns(model.table)
  const rows = table
    ? [
        ...((table as Partial<HTMLTableElement>).rows ??
          findAll(table, ROW).filter((row) => row.closest(GRID) === table)),
      ]
    : []
  const headerRows: PlacedRow[] = []
  const sample: PlacedRow[] = []
  for (const placed of placeRows(rows, columns.length)) {
    if (placed.section === 'head') headerRows.push(placed)
    else if (isDataRow(placed) && sample.push(placed) === SAMPLE_ROWS) break
  }
  const getPlacedRows = once(
    () => new Map([...placeRows(rows, columns.length)].map((placed) => [placed.row, placed])),
  )
  const found = new Map<string, HTMLElement[]>()

  return {
    container,
    element: table ?? container,
    layout: model.getLayout(),
    columns,
    ...findHeads(columns, [...headerRows, ...sample]),
    rows,
    headerRows,
    sample,
    getPlacedRows,
    getDataRows: once(() => [...getPlacedRows().values()].filter(isDataRow)),
    getDetailsRows: once(() => rows.filter(isDetailsRow)),

    find(selector) {
      const matches =
        found.get(selector) ??
        findAll(container, selector).filter((it) => it.closest('[data-collapse]') === container)
      found.set(selector, matches)
      return matches
    },
  }
}

/** The cells of one column, less any that span others. */
export const findCells = (grid: Grid, index: number, rows = grid.getDataRows()): HTMLElement[] =>
  rows
    .flatMap(({ cells }) => cells[grid.positions[index]!] ?? [])
    .filter((cell) => getColumnSpan(cell) === 1)
