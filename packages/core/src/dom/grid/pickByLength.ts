import { FOLDED } from './markers'

/** From this many rows on, a table is measured by a few of them. With fewer, that saves less than it costs. */
export const MANY_ROWS = 60

/** Where a line may break: after a space, after a hyphen between letters, and in Chinese and Japanese. */
export const LINE_BREAK = /[ \t\n]+|\p{L}-(?=\p{L})|[\u3040-\u9fff]/gu

export const canBreak = (box: HTMLElement): boolean =>
  box.textContent.trim().search(LINE_BREAK) >= 0

/** Of a list that is sorted from least to most, the one that four in five do not exceed. */
export const takeUsual = <T>(sorted: T[]): T | undefined =>
  sorted[Math.ceil(sorted.length * 0.8) - 1]

/** What has folded into a cell is no part of its value. */
function countCharacters(cell: HTMLElement): number {
  const folded = cell.firstElementChild && cell.querySelector(FOLDED)
  return cell.textContent.length - (folded?.textContent.length ?? 0)
}

/** The cells that have text, from the fewest characters to the most. */
export const sortByLength = (cells: HTMLElement[], getLength = countCharacters): HTMLElement[] =>
  cells
    .map((cell) => ({ cell, length: getLength(cell) }))
    .filter(({ length }) => length)
    .sort((a, b) => b.length - a.length)
    .reverse()
    .map(({ cell }) => cell)

/** The cells that stand for a column of many rows: one of the usual length, then the two longest. */
export const pickByLength = (sorted: HTMLElement[]): HTMLElement[] =>
  sorted.length ? [takeUsual(sorted)!, ...sorted.slice(-2)] : []
