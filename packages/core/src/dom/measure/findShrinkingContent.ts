import { findAll, FOLDED } from '../grid/markers'
import type { Rule } from '../styles/createStyles'
import { readCss } from '../grid/box'
import { sortByLength } from '../grid/pickByLength'
import { restyled } from '../grid/restyled'
import { hasPixelWidth } from './hasPixelWidth'
import { keepPictures } from './wrapTitle'

/**
 * Content that shrinks to its cell, but that an automatic layout never makes narrower.
 * - `'ellipsis'`: text that ends in an ellipsis.
 * - `'chart'`: a drawing that a script sizes to its cell.
 */
export type ShrinkingContent = 'ellipsis' | 'chart'

/** How many of a column's cells are looked into. */
const SAMPLE_CELLS = 5

export function hasEllipsisStyle(box: HTMLElement): boolean {
  const { textOverflow, overflowX } = getComputedStyle(box)
  return textOverflow === 'ellipsis' && overflowX !== 'visible' && !box.matches('input,select')
}

/** A value that has folded into a cell is another column's, and does not count. */
export const hasEllipsis = (cells: HTMLElement[]): boolean =>
  sortByLength(cells)
    .slice(-SAMPLE_CELLS)
    .some((cell) => [cell, ...findAll(cell, `:not(${FOLDED} *)`)].some(hasEllipsisStyle))

/**
 * Styles under which these cells take what their column is given, and their text is cut to that. With
 * `isStacked`, the text goes under a badge that stands before it.
 */
export function allowCutting(cells: HTMLElement[], isStacked: boolean): Rule[] {
  const boxes = cells.flatMap((cell) => findAll(cell, ':not(svg *)'))
  const cut = boxes.filter(hasEllipsisStyle)
  // Unlike other blocks, these would go on being as wide as they are.
  const rigid = cut.filter(
    (box) => getComputedStyle(box).display === 'inline-block' || hasPixelWidth(box),
  )
  const afterWords = cut.filter((box) => isStacked && box.previousElementSibling?.textContent)
  return [
    [cells, { 'max-width': '0' }],
    keepPictures(boxes),
    [rigid, { 'max-width': '100%' }],
    [afterWords.map((box) => box.parentElement!), { 'flex-wrap': 'wrap', 'row-gap': '2px' }],
  ]
}

/** Whether a cell holds a bar, or something else that takes its width from the cell and asks for none. */
export const holdsBar = (cell: HTMLElement): boolean =>
  findAll(cell, '*').some(
    (box) => box.matches('progress,meter,[data-collapse]') || readCss(box, 'width').endsWith('%'),
  )

export function findShrinkingContent(
  cells: HTMLElement[],
  declaredWidth: number | undefined,
): ShrinkingContent | undefined {
  if (hasEllipsis(cells)) return 'ellipsis'
  const boxes = cells.slice(0, SAMPLE_CELLS).flatMap((cell) => findAll(cell, '*'))
  // Nothing but a declared width says how narrow a chart may be.
  const isChart = (box: HTMLElement): boolean =>
    (box.matches('canvas,svg') || (restyled.has(box) && box.style.width.endsWith('px'))) &&
    box.getBoundingClientRect().width > declaredWidth! / 2
  if (declaredWidth !== undefined && boxes.some(isChart)) return 'chart'
}
