import type { Measurement } from '../../model/computeLayout'
import type { Model } from '../../model/createModel'
import { getRenderedColumns } from '../../model/getRenderedColumns'
import { readColumnKey, readOption } from '../../model/settings'
import { warnOnce } from '../../model/warnOnce'
import { outerWidth } from './box'
import { findColumnCells } from '../findColumnCells'
import { DETAILS_CELL, findGrid, findOwn, PANEL, TOGGLE } from '../markers'
import { readNaturalWidths } from './readNaturalWidths'

/** About 35 characters: narrow enough to give way, and wide enough to read. */
const DEFAULT_WRAP_WIDTH = 240

/**
 * Measures the rendered columns. Unless `isFresh`, no width goes down, so that a change of rows
 * cannot make columns jump back in.
 */
export function measureColumns(
  model: Model,
  container: HTMLElement,
  isFresh?: boolean,
): Measurement | undefined {
  const { table } = model
  const { measurement: previous, isProbing } = model.inputs
  const { details, hasToggle } = model.getLayout()
  const grid = findGrid(container)
  // Unlike a size, this takes no layout. It fails in jsdom too.
  if (!grid?.checkVisibility?.() && !grid?.offsetWidth) return previous
  const columns = getRenderedColumns(table)
  const cells = findColumnCells(grid, columns)
  if (!cells.length) {
    if (
      process.env.NODE_ENV !== 'production' &&
      grid.querySelector('td:not([colspan]),[role=cell]')
    ) {
      warnOnce(
        table,
        'The cells in the container do not match the visible columns, so none was measured. Give ' +
          'each header cell data-column-id={header.column.id}, or each column a responsiveWidth.',
      )
    }
    return previous
  }

  // Open rows leave their cells in details, so those are measured where they are.
  const detailsCells = isProbing ? findOwn(container, DETAILS_CELL) : []
  const boxes = columns.map((column, i) => ({
    cell: cells[i]!,
    values: readColumnKey(table, column, 'detailsCell')
      ? []
      : detailsCells.filter((cell) => cell.dataset.detailsCell === column.id),
  }))
  const wrapWidth = readOption(table, 'wrapWidth') ?? DEFAULT_WRAP_WIDTH
  const [natural, overhead] = readNaturalWidths(container, grid, boxes, wrapWidth)

  const kept = isFresh ? undefined : previous
  const widths = new Map(kept?.widths)
  const isSomeOpen = isProbing && container.querySelector(PANEL)
  columns.forEach((column, i) => {
    // What an open row would put in the grid is unknown if details show something else.
    const isPartlyUnseen = isSomeOpen && details.includes(column) && !boxes[i]!.values.length
    const known = (isPartlyUnseen ? previous : kept)?.widths.get(column.id) ?? 0
    widths.set(column.id, Math.max(natural[i]!, known))
  })

  // A toggle inside a cell was measured as part of its column, but goes when the details do.
  const toggle =
    hasToggle &&
    !columns.some((column) => column.columnDef.isDetailsToggle) &&
    grid.querySelector<HTMLElement>(TOGGLE)
  const inlineToggle = toggle ? outerWidth(toggle) : (kept?.inlineToggle ?? 0)
  return { widths, overhead: overhead - inlineToggle, inlineToggle }
}
