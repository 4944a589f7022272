// The title is the column that names the rows. It is the only one whose `nowrap` we override.
import { readPixels } from '../grid/box'
import { ancestors, findAll, FOLDED } from '../grid/markers'
import { isOurStyle, type Rule } from '../styles/createStyles'

export const canWrap = (box: Element): boolean =>
  !/nowrap|^pre$/.test(getComputedStyle(box).whiteSpace)

/** The boxes around a cell's longest text, out to the cell. A badge beside that is left as it is. */
export function findBoxesAroundTitle(cell: HTMLElement): HTMLElement[] {
  const walker = cell.ownerDocument.createTreeWalker(cell, NodeFilter.SHOW_TEXT)
  let longest: Text | undefined
  while (walker.nextNode()) {
    const text = walker.currentNode as Text
    if (text.length > (longest?.length ?? 0) && !text.parentElement!.closest(FOLDED)) longest = text
  }
  const box = longest?.parentElement
  return box && box !== cell ? [box, ...ancestors(box, cell), cell] : [cell]
}

/** Whether the app's CSS keeps the text in some of these cells on one line. */
export const isKeptOnOneLine = (cells: HTMLElement[]): boolean =>
  !cells.flatMap(findBoxesAroundTitle).every(canWrap)

/** Lets a box with a height of its own grow with its lines. A short title keeps that height. */
function freeHeight(box: HTMLElement): Rule[] {
  const isFreed = isOurStyle(box, 'height')
  // Firefox does not tell which boxes a stylesheet gives a height, and buttons mostly have one.
  if (!isFreed && !box.matches('button') && !readPixels(box, 'height')) return []
  const height = getComputedStyle(box)[isFreed ? 'minHeight' : 'height']
  return [[[box], { height: 'auto', 'min-height': height }]]
}

/** An avatar may show this many letters in place of a picture. */
const MAX_INITIALS = 3

/** Styles under which avatars and icons keep their size, while the text in these boxes gives way. */
export const keepPictures = (boxes: HTMLElement[]): Rule => [
  boxes
    .flatMap((box) => findAll(box, ':scope>*'))
    .filter((child) => child.textContent.trim().length <= MAX_INITIALS),
  { 'flex-shrink': '0' },
]

/** Styles under which the text of these cells wraps, even in a `nowrap` button of fixed height. */
export function wrapTitle(cells: HTMLElement[]): Rule[] {
  const inner = cells.flatMap((cell) => findBoxesAroundTitle(cell).slice(0, -1))
  return [
    // Unlike `white-space: normal`, this keeps the line breaks of `pre`.
    [[...cells, ...inner], { 'text-wrap': 'wrap' }],
    keepPictures(inner),
    [inner, { 'flex-shrink': '1' }],
    [inner.filter((box) => box.matches('button')), { 'text-align': 'inherit' }],
    ...inner.flatMap(freeHeight),
  ]
}
