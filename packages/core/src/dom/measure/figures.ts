// A figure is a number, an amount or a date. On two lines it is hard to read, so it never breaks for our sake.
import { FOLDED } from '../grid/markers'
import { findCells, type Grid } from '../grid/readGrid'
import type { Rule } from '../styles/createStyles'
import type { ColumnSize } from './columnSize'

/** "Wednesday, September 25, 2024, 10:30 AM" has this many. A list of numbers may have more, and wraps. */
const MAX_LENGTH = 40
/** As in `USD`, `kg` or `May`. */
const MAX_UNIT_LETTERS = 3

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0

/** A day and a year, with at most the names of a month and a weekday. */
const isLongDate = (text: string): boolean =>
  /\p{Nd}{4}/u.test(text) && count(text, /\p{Nd}+/gu) > 1 && count(text, /[\p{L}\p{M}]{3,}/gu) <= 2

export function holdsFigure(cell: HTMLElement): boolean {
  const text = cell.textContent.trim()
  const digits = text.length <= MAX_LENGTH ? count(text, /\p{Nd}/gu) : 0
  if (!digits || cell.querySelector(FOLDED)) return false
  return count(text, /\p{L}/gu) <= Math.max(digits, MAX_UNIT_LETTERS) || isLongDate(text)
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
