// A figure is a number, an amount or a date. On two lines it is hard to read, so it never breaks for our sake.
import { isWords } from '../../model/findTitleColumn'
import { FOLDED } from '../grid/markers'
import { findCells, type Grid } from '../grid/readGrid'
import type { Rule } from '../styles/createStyles'
import type { ColumnSize } from './columnSize'

/** "Wednesday, September 25, 2024, 10:30 AM" has this many. A list of numbers may have more, and wraps. */
const MAX_LENGTH = 40

export function holdsFigure(cell: HTMLElement): boolean {
  const text = cell.textContent.trim()
  return (
    text.length <= MAX_LENGTH &&
    /\p{Nd}/u.test(text) &&
    !isWords(text) &&
    !cell.querySelector(FOLDED)
  )
}

/** A browser may break a figure at a space or a dash, or at a letter such as 年. */
const mayBreak = (cell: HTMLElement): boolean => /[\s\p{Pd}\p{Lo}]/u.test(cell.textContent.trim())

/** Styles that keep the figures of these columns on one line. */
export function keepFiguresWhole(grid: Grid, columns: (ColumnSize & { index: number })[]): Rule {
  const cells = columns
    .filter(({ mayWrap, hasFirmWidth }) => mayWrap && !hasFirmWidth)
    .flatMap(({ index }) => findCells(grid, index))
  return [cells.filter((cell) => mayBreak(cell) && holdsFigure(cell)), { 'text-wrap': 'nowrap' }]
}
