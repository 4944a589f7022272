import { findAll, OWN_ROW, ANY_PANEL } from './markers'

/** A row, and the cell that covers each position in it. */
export interface PlacedRow {
  row: HTMLElement
  cells: HTMLElement[]
  section: 'head' | 'body' | 'foot'
  /** Whether one cell spans the table, as for a toolbar, a note or a group of all the columns. */
  spans: boolean
  /** Its place among the rows that hold a record's cells, or -1 if it is none of them. */
  index: number
}

export const getColumnSpan = (cell: HTMLElement): number =>
  (cell as HTMLTableCellElement).colSpan ?? (Number(cell.getAttribute('aria-colspan')) || 1)

/** A row of details, ours or the app's own, and not of columns. */
export const isDetailsRow = (row: Element): boolean =>
  row.childElementCount < 2 &&
  (row.matches(`${OWN_ROW},[hidden]`) || !!row.querySelector(ANY_PANEL))

function getSection(row: HTMLElement): PlacedRow['section'] {
  const parent = row.parentElement!.localName
  if (parent === 'tfoot') return 'foot'
  const isHead =
    parent === 'thead' || (parent !== 'tbody' && row.querySelector(':scope>[role=columnheader]'))
  return isHead ? 'head' : 'body'
}

/** The rows that show, less details, with their cells placed by the rules of HTML's table grid. */
export function* placeRows(rows: HTMLElement[], columnCount: number): Generator<PlacedRow> {
  /** By position: a cell with a `rowspan` in a row above, and the last row that it covers. */
  const spanning: [cell: HTMLElement, lastRow: number][] = []
  let y = 0
  let dataRowCount = 0
  for (const row of rows) {
    if (row.hidden) continue
    y++
    const cells: HTMLElement[] = []
    spanning.forEach(([cell, lastRow], x) => {
      if (y <= lastRow) cells[x] = cell
    })
    let x = 0
    for (const cell of (row as Partial<HTMLTableRowElement>).cells ?? findAll(row, ':scope>*')) {
      while (cells[x]) x++
      const { rowSpan = 1 } = cell as HTMLTableCellElement
      for (const end = x + getColumnSpan(cell); x < end; x++) {
        cells[x] = cell
        if (rowSpan > 1) spanning[x] = [cell, y + rowSpan - 1]
      }
    }
    const spans = cells[0] === cells.at(-1) && (columnCount > 1 || cells.length > 1)
    if (isDetailsRow(row)) continue
    const section = getSection(row)
    yield { row, cells, section, spans, index: section === 'body' && !spans ? dataRowCount++ : -1 }
  }
}
