import { PANEL, ROW } from '../../grid/markers'
import type { Grid } from '../../grid/readGrid'
import type { Rule } from '../../styles/createStyles'
import type { CreatePart } from '../part'
import { findCutText, isCutOrClamped, uncutText } from './uncutText'

const TOP_ALIGNED = { 'vertical-align': 'top' }

const findCut = (cell: HTMLElement): HTMLElement[] =>
  [cell].filter(isCutOrClamped).concat(findCutText(cell))

/** The cells of each open row. */
function findOpenRows(grid: Grid): HTMLElement[][] {
  if (grid.layout.isAlwaysOpen) return []
  return grid.find(PANEL).flatMap((panel) => {
    const row = panel.closest(ROW)?.previousElementSibling
    const placed = row && grid.getPlacedRows().get(row)
    return placed ? [placed.cells] : []
  })
}

/** How far below its top edge each cell's content starts. */
function readOffsets(cells: HTMLElement[]): number[] {
  const range = cells[0]?.ownerDocument.createRange()
  return cells.map((cell) => {
    range!.selectNodeContents(cell)
    const content = range!.getBoundingClientRect()
    return content.height ? content.top - cell.getBoundingClientRect().top : 0
  })
}

/**
 * Text that is cut in the grid is whole while its row is open, since details do not repeat it. That
 * makes the row taller, so its cells are held at their height: the toggle stays under the finger.
 */
export const openRows: CreatePart = ({ apply }) => {
  /** For each cell of an open row: the padding that keeps it where it was, once it is top-aligned. */
  let paddings = new Map<HTMLElement, number>()
  let rules: Rule[] = []

  function readPaddings(cells: HTMLElement[]): [HTMLElement, number][] {
    if (!cells.length) return []
    const before = readOffsets(cells)
    apply({ rules: [...rules, [cells, TOP_ALIGNED]] })
    return readOffsets(cells).map((offset, i) => [
      cells[i]!,
      parseFloat(getComputedStyle(cells[i]!).paddingTop) + before[i]! - offset,
    ])
  }

  return {
    concerns: ['details', 'layout', 'rows'],

    afterFit(grid) {
      const rows = findOpenRows(grid)
        .map((cells) => ({ cells, cut: cells.flatMap(findCut) }))
        .filter(({ cut }) => cut.length)
      const cells = rows.flatMap((row) => row.cells)
      const cut = rows.flatMap((row) => row.cut)
      const known = new Map([...paddings, ...readPaddings(cells.filter((it) => !paddings.has(it)))])
      paddings = new Map(cells.map((cell) => [cell, known.get(cell)!]))
      rules = [
        ...uncutText(cut),
        // An address has no spaces to break at.
        [cut, { 'overflow-wrap': 'anywhere' }],
        ...[...paddings].map(([cell, top]): Rule => [
          [cell],
          { ...TOP_ALIGNED, 'padding-top': `${top}px` },
        ]),
      ]
      return { rules }
    },
  }
}
