import { readLength } from '../../grid/box'
import { PANEL, ROW } from '../../grid/markers'
import type { Grid } from '../../grid/readGrid'
import type { Rule } from '../../styles/createStyles'
import type { CreatePart } from '../part'
import { findCutText, uncutText } from './uncutText'

const TOP_ALIGNED = { 'vertical-align': 'top' }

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
 * Text that lacks room in the grid is whole while its row is open, since details do not repeat it. That
 * makes the row taller, so its cells are held at their height: the toggle stays under the finger.
 */
export const openRows: CreatePart = ({ apply }) => {
  /** For each cell of an open row: the padding that keeps it where it was, once it is top-aligned. */
  let paddings = new Map<HTMLElement, number>()
  /** Those that show the text whole. */
  let rules: Rule[] = []
  let layoutKey: string | undefined

  const toPaddingRules = (): Rule[] =>
    [...paddings].map(([cell, top]) => [[cell], { ...TOP_ALIGNED, 'padding-top': `${top}px` }])

  function readPaddings(cells: HTMLElement[]): [HTMLElement, number][] {
    if (!cells.length) return []
    const before = readOffsets(cells)
    apply({ rules: [...rules, ...toPaddingRules(), [cells, TOP_ALIGNED]] })
    return readOffsets(cells).map((offset, i) => [
      cells[i]!,
      readLength(cells[i]!, 'padding-top') + before[i]! - offset,
    ])
  }

  return {
    concerns: ['details', 'layout', 'rows', 'width', 'theme', 'remeasure'],

    afterFit(grid, changes) {
      // With other columns or another font, the cells start again from where the app's CSS puts them.
      if (paddings.size && (layoutKey !== grid.layout.key || changes.has('remeasure'))) {
        paddings.clear()
        rules = []
        apply({ rules })
      }
      layoutKey = grid.layout.key
      const cut: HTMLElement[] = []
      const cells = findOpenRows(grid).flatMap((row) => {
        const cutInRow = row.flatMap(findCutText)
        cut.push(...cutInRow)
        return cutInRow.length ? row : []
      })
      const known = new Map([...paddings, ...readPaddings(cells.filter((it) => !paddings.has(it)))])
      paddings = new Map(cells.map((cell) => [cell, known.get(cell)!]))
      // An address has no spaces to break at.
      rules = [...uncutText(cut), [cut, { 'overflow-wrap': 'anywhere' }]]
      return { rules: [...rules, ...toPaddingRules()] }
    },
  }
}
