import { outerWidth, padding, readPixels, takenWidth } from './box'
import { findOwn, PANEL } from '../markers'
import { override, undoAll } from '../page/override'

export interface ColumnBoxes {
  /** A cell as wide as the column. */
  cell: HTMLElement
  /** Content of the column that is rendered outside it, in open details. */
  values: HTMLElement[]
}

/** Section headings, toolbars and "no results" rows. A group's header does count as content. */
const isNote = (cell: HTMLElement): boolean =>
  cell.matches(':not(thead th),:only-child:not(th)') && !cell.querySelector(PANEL)

function columnSpacing(style: CSSStyleDeclaration): number {
  if (style.display !== 'table') return parseFloat(style.columnGap) || 0
  return style.borderCollapse === 'collapse' ? 0 : parseFloat(style.borderSpacing)
}

/**
 * What each column's content asks for, and what the table takes besides. The live table is laid
 * out at its natural widths, and put back before anything is painted. Each read after a change of
 * style costs a layout of the whole table, so there are as few as can be.
 */
export function readNaturalWidths(
  container: HTMLElement,
  grid: HTMLElement,
  columns: ColumnBoxes[],
  wrapWidth: number,
): [widths: number[], overhead: number] {
  const style = getComputedStyle(grid)
  const isFixed = style.tableLayout === 'fixed'
  const spacing = columnSpacing(style)
  const cells = columns.map(({ cell }) => cell)
  const unsized = [...cells, ...findOwn(container, 'col')].filter((box) =>
    isNaN(readPixels(box, 'width')),
  )
  const undos = [
    // A percentage is a share of the room, not a need.
    override(unsized, { width: 'auto' }),
    override(findOwn(container, '[colspan]:not([colspan="1"])').filter(isNote), {
      'max-width': '0',
    }),
  ]

  const readAt = (width: string, layout = 'auto'): number[] => {
    const free = { width, 'min-width': '0', 'max-width': 'none', flex: 'none' }
    undos.push(
      override([grid], { ...free, 'table-layout': layout }),
      override(
        columns.flatMap(({ values }) => values),
        { ...free, 'overflow-wrap': 'normal' },
      ),
    )
    return columns.map(({ cell, values }) =>
      values.reduce(
        (most, value) => Math.max(most, outerWidth(value) + padding(cell)),
        outerWidth(cell),
      ),
    )
  }

  let widths = readAt('max-content')
  const overhead = cells.reduce(
    (rest, cell) => rest - outerWidth(cell) - spacing,
    takenWidth(container),
  )
  const isTooWide = (i: number): boolean => widths[i]! > wrapWidth && unsized.includes(cells[i]!)
  if (cells.some((_, i) => isTooWide(i))) {
    widths = readAt('min-content').map((least, i) =>
      isTooWide(i) ? Math.max(wrapWidth, least) : widths[i]!,
    )
  }
  if (isFixed) {
    // At no width, a fixed layout has room only for the columns that have a width of their own.
    readAt('0', 'fixed')
    widths = cells.map((cell, i) =>
      cell.clientWidth > padding(cell) + 1 ? outerWidth(cell) : widths[i]!,
    )
  }
  undoAll(undos)
  return [widths.map((width) => width + spacing), overhead]
}
