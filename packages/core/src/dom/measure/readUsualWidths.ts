import { padding } from '../grid/box'
import { canBreak, MANY_ROWS, pickByLength, sortByLength, takeUsual } from '../grid/pickByLength'
import type { Grid } from '../grid/readGrid'
import { holdsFigure } from './figures'
import { createCellReader, type ReadCell } from './readCellWidth'
import type { Policy, Reading } from './readMaxContent'
import { MIN_TITLE_WIDTH } from './shareRoom'

/** Text that is given exactly its width may still wrap, by rounding. */
const MARGIN = 0.25

/** How many lines a value may take on other rows than those that the columns were chosen on. */
export const MAX_LINES = 4

/** These shrink with their cell and take no more lines for it, so adding up words says nothing of them. */
const FIELDS = 'input:not([type=checkbox],[type=radio],[type=hidden]),select,textarea'
const PICTURES = 'img,video,canvas,progress,meter'

const needsWidestCell = (cell: HTMLElement): boolean =>
  !!cell.querySelector(cell.textContent.trim() ? FIELDS : `${FIELDS},${PICTURES}`)

/** Whether it is the text in a column that decides its width. */
function isSizedByText({ declaredWidth, hasFirmWidth, shrinkingContent, cells }: Reading): boolean {
  if (declaredWidth !== undefined || hasFirmWidth || shrinkingContent) return false
  return !cells.slice(0, MANY_ROWS).some(needsWidestCell)
}

function readUsualWidth(grid: Grid, column: Reading, readCell: ReadCell, policy: Policy): Reading {
  const { head, cellsInDetails, maxContent, isForcedToWrap, empty } = column
  const read = (cell: HTMLElement, lines: number): number =>
    readCell(cell, lines, isForcedToWrap) + (cellsInDetails.includes(cell) ? padding(head) : 0)
  const hasManyRows = grid.getDataRows().length >= MANY_ROWS
  const sorted = sortByLength(column.cells)
  const cells = hasManyRows ? pickByLength(sorted) : sorted
  const wraps = (cell: HTMLElement): boolean => canBreak(cell) && !holdsFigure(cell)
  if (!canBreak(head) && !cells.some(wraps)) return column

  const oneLine = cells.map((cell) => read(cell, 1))
  // The widest cell shows what adding up has missed, such as an arrow drawn by `::after`.
  const missed = hasManyRows ? 0 : Math.max(0, maxContent - Math.max(readCell(head, 1), ...oneLine))
  const toWidth = (width: number): number => Math.min(maxContent, width + missed + MARGIN)
  // A cell takes less on several lines than on one, so few need reading again.
  const onLines = (lines: number, header = empty): number =>
    toWidth(
      cells.reduceRight(
        (most, cell, i) =>
          oneLine[i]! > most ? Math.max(most, wraps(cell) ? read(cell, lines) : oneLine[i]!) : most,
        header,
      ),
    )

  if (policy.wrapLines) {
    const need = onLines(policy.wrapLines, readCell(head, policy.wrapLines))
    return { ...column, need, tight: need, least: need, empty: 0 }
  }
  const twoLines = onLines(2)
  const usual = (hasManyRows ? oneLine[0] : takeUsual([...oneLine].sort((a, b) => a - b))) ?? 0
  const need = Math.max(toWidth(usual), twoLines)
  const floor = column.isTitle ? Math.min(need, MIN_TITLE_WIDTH) : 0
  return {
    ...column,
    need,
    tight: Math.max(floor, twoLines),
    least: Math.max(floor, policy.mostLines > 2 ? onLines(policy.mostLines) : twoLines),
  }
}

/**
 * Lowers the need of each column of words to the width at which four values in five take one line, and
 * neither a value nor the header takes more than two. With `wrapLines`, it is the width at which none
 * takes more than that. Call it in the `max-content` layout.
 */
export function readUsualWidths(grid: Grid, columns: Reading[], policy: Policy): Reading[] {
  const readCell = createCellReader(grid.element)
  return columns.map((reading) => {
    const column = { ...reading, empty: readCell(reading.head, 2) }
    const mayWrap = policy.wrapLines !== 1 && isSizedByText(column)
    return mayWrap ? readUsualWidth(grid, column, readCell, policy) : column
  })
}
