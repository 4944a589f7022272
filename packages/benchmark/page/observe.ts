import { counts } from './counts'
import { getBreakpoints } from './getBreakpoints'
import { getStageWidth } from './stageWidth'
import type { Job, Mounted, Observation, Selectors } from './types'

export const getSelectors = ({ selectors }: Mounted): Selectors => ({
  header: 'thead th',
  row: 'tbody > tr',
  toggle: '[data-details-toggle]',
  details: '[data-details-row]',
  ...selectors,
})

function countLines(cell: Element): number {
  const range = document.createRange()
  range.selectNodeContents(cell)
  return new Set([...range.getClientRects()].map(({ top }) => Math.round(top))).size
}

/** Reads the outcome from the DOM, in the same way for every library. */
export function observe(
  stage: HTMLElement,
  { fields, wrappingSet }: Job,
  mounted: Mounted,
): Observation {
  const { header, row, details } = getSelectors(mounted)
  const findShown = (selector: string): Element[] =>
    [...stage.querySelectorAll(selector)].filter((element) => element.checkVisibility())
  const width = getStageWidth(stage)
  const headers = findShown(header)
  const titles = new Set(headers.map((cell) => cell.textContent.trim()))
  const shownColumns = fields.filter(({ title }) => titles.has(title)).map(({ id }) => id)
  const next = [...getBreakpoints(fields)].find(([id]) => !shownColumns.includes(id))
  const rows = stage.querySelectorAll(row)
  return {
    shownColumns,
    isOverflowing: headers.some((cell) => cell.getBoundingClientRect().right > width + 1),
    // Libraries round widths, so each column is allowed a pixel.
    isLoose: !!next && next[1] + headers.length < width,
    mostLines: wrappingSet ? Math.max(...findShown('tbody td').map(countLines)) : 1,
    firstRow: rows[0]?.textContent ?? '',
    rowsInDom: rows.length,
    openRows: findShown(details).length,
    tableRenders: counts.tableRenders,
    cellRenders: counts.cellRenders,
    cellMounts: counts.cellMounts,
    rowsWithCellsRendered: counts.rowsWithCellsRendered.size,
    rowsWithCellsBuilt: counts.rowsWithCellsBuilt.size,
  }
}
