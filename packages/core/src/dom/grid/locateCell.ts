import type { HostRow, HostTable } from '../../model/types/host'
import { ancestors, ANY_PANEL, DETAILS_CELL, DETAILS_HEADER, OWN_ROW, ROW, TOGGLE } from './markers'
import type { Grid } from './readGrid'

/** A rendered cell, in terms that outlive its element. */
export interface CellSpot {
  box: HTMLElement
  /** Unknown for a panel as a whole, and for a cell that the app has written by hand. */
  columnId?: string
  /** Footers count as headers: they too belong to a column and to no record. */
  place: 'header' | 'grid' | 'folded' | 'details'
  /** The row of the table that it is in. A cell in a dialog has none. */
  row: HTMLElement | null
  /** For a cell in details. */
  rowId?: string
}

const readRowId = (box: HTMLElement | null | undefined): string | undefined =>
  box?.dataset.detailsToggle ?? box?.dataset.detailsPanel ?? box?.dataset.detailsKept

/** The innermost of the table's own cells around an element. */
export function locateCell(grid: Grid, element: Element | null): CellSpot | undefined {
  const box = element?.closest<HTMLElement>(
    `td,th,[role=row]>*,${DETAILS_CELL},${DETAILS_HEADER},${ANY_PANEL}`,
  )
  if (!box || !grid.container.contains(box)) return
  const owner = box.closest('[data-collapse]')
  if (owner !== grid.container) return locateCell(grid, owner?.parentElement ?? null)

  const { detailsCell, detailsHeader, detailsFooter } = box.dataset
  const headerId = detailsHeader ?? detailsFooter
  const row = box.closest<HTMLElement>(ROW)
  if (headerId !== undefined) return { box, row, columnId: headerId, place: 'header' }
  if (box.matches(`${DETAILS_CELL},${ANY_PANEL}`)) {
    const rowId = readRowId(box.closest<HTMLElement>(ANY_PANEL))
    const isFolded = grid.layout.folded.has(detailsCell!)
    return { box, row, rowId, columnId: detailsCell, place: isFolded ? 'folded' : 'details' }
  }
  const placed = grid.getPlacedRows().get(box.parentElement!)
  if (placed) {
    const columnId = grid.columns[grid.positions.indexOf(placed.cells.indexOf(box))]?.id
    const place = placed.section === 'body' ? 'grid' : 'header'
    return { box, row, place, columnId: placed.spans ? undefined : columnId }
  }
  return row?.matches(OWN_ROW)
    ? { box, row, place: 'details' }
    : locateCell(grid, box.parentElement)
}

/** A column's cell in one row of the grid. */
export function findCellIn(
  grid: Grid,
  row: Element | undefined,
  columnId: string | undefined,
): HTMLElement | undefined {
  const x = grid.positions[grid.columns.findIndex(({ id }) => id === columnId)]
  return grid.getPlacedRows().get(row!)?.cells[x!]
}

/** The data row that a cell belongs to, wherever the cell is. */
export function findDataRow(grid: Grid, { row, rowId }: CellSpot): HTMLElement | undefined {
  const isPlaced = (box: Element | null | undefined): box is HTMLElement =>
    grid.getPlacedRows().has(box!)
  const above = row?.previousElementSibling
  if (isPlaced(row)) return row
  const toggle = grid.find(TOGGLE).find((each) => readRowId(each) === rowId)
  return (toggle && ancestors(toggle).find(isPlaced)) ?? [above].find(isPlaced)
}

/** Rows carry no id, so it comes from their toggle or details or, failing both, their position. */
export function findRecord(
  table: HostTable,
  grid: Grid,
  { row, rowId }: Pick<CellSpot, 'row' | 'rowId'>,
): HostRow | undefined {
  const { rows, rowsById } = table.getRowModel()
  const id =
    rowId ??
    readRowId(row?.querySelector<HTMLElement>(TOGGLE)) ??
    readRowId(row?.nextElementSibling?.querySelector<HTMLElement>(ANY_PANEL))
  if (id !== undefined) return rowsById[id] ?? table.getCoreRowModel().rowsById[id]
  // Pinned rows are not where the row model has them.
  if (table.getIsSomeRowsPinned?.()) return
  // Virtualizers number their rows.
  return grid.getDataRows().length === rows.length
    ? rows[grid.getPlacedRows().get(row!)?.index ?? -1]
    : rows[Number(row?.dataset.index)]
}
