// A table's layout tells only how wide a column's widest cell is. This adds up what each cell holds.
import { sum } from '../../fit/sum'
import { margins, outerWidth, readCss } from '../grid/box'
import { FOLDED } from '../grid/markers'
import { LINE_BREAK } from '../grid/pickByLength'
import { breakIntoLines } from './breakIntoLines'
import { canWrap, findBoxesAroundTitle } from './wrapTitle'

/**
 * The width that a cell needs for its text to take at most `lines` lines. With
 * `isForcedToWrap`, it is read as if it had the styles of `wrapTitle`.
 */
export type ReadCell = (cell: HTMLElement, lines: number, isForcedToWrap?: boolean) => number

/** Reading each word of a text takes longer the longer the text is, so a longer one is read whole. */
const MAX_TEXT_LENGTH = 400

/** One line of a box, as the widths of its words: the stretches in which it cannot break. */
type Line = number[]

interface Request {
  lines: number
  /** The boxes whose `nowrap` counts for nothing. */
  forcedBoxes: Element[]
  /** The width of a node, or of the part of a text node between two offsets. */
  readNode: (node: Node, start?: number, end?: number) => number
}

const readFrame = (style: CSSStyleDeclaration): number =>
  sum(
    [style.paddingLeft, style.paddingRight, style.borderLeftWidth, style.borderRightWidth].map(
      parseFloat,
    ),
  )

/** Most boxes have none, and it is slow to tell a margin in pixels from an `auto` one. */
const readMargins = (box: HTMLElement, style: CSSStyleDeclaration): number =>
  style.margin === '0px' ? 0 : margins(box)

function readWords(text: Text, { lines, forcedBoxes, readNode }: Request): Line {
  const box = text.parentElement!
  const mayBreak = lines !== 1 && (forcedBoxes.includes(box) || canWrap(box))
  const breaks = mayBreak ? text.data.slice(0, MAX_TEXT_LENGTH).matchAll(LINE_BREAK) : []
  const ends = [...breaks].map((match) => match.index + match[0].length)
  if (text.length <= MAX_TEXT_LENGTH || !ends.length)
    return [...ends, text.length].map((end, i) => readNode(text, ends[i - 1] ?? 0, end))
  // Its first words stand for the rest, with letters of the average width.
  const letter = readNode(text, 0, text.length) / text.length
  return ends.map((end, i) => (end - (ends[i - 1] ?? 0)) * letter)
}

/** An element inside a cell, with its margins. */
function readChild(
  box: HTMLElement,
  style: CSSStyleDeclaration,
  isBesideOthers: boolean,
  request: Request,
): number {
  const width = readCss(box, 'width')
  const isIcon = box.matches('svg,select') || (isBesideOthers && !box.textContent.trim())
  const hasOwnWidth =
    width.endsWith('px') || (isIcon && !width.endsWith('%') && style.flexGrow === '0')
  // Such a box, as for a line under a name, takes the width that it is given and asks for none.
  if (!hasOwnWidth && style.contain.includes('inline-size')) return 0
  return (
    readMargins(box, style) + (hasOwnWidth ? request.readNode(box) : readBox(box, style, request))
  )
}

/** Whether an element's text runs on in its parent's lines, as in `b` or `a`. */
const runsOn = (box: HTMLElement, display: string): boolean =>
  (display === 'inline' || display === 'contents') && box.hasChildNodes() && !box.matches('svg')

/** The lines of a box before anything wraps. Each block in it is a line of its own. */
function readLines(box: HTMLElement, isRow: boolean, request: Request): Line[] {
  const lines: Line[] = [[]]
  const append = ([first = 0, ...others]: Line): void => {
    const line = lines.at(-1)!
    line.push((line.pop() ?? 0) + first, ...others)
  }
  function visit(node: Node): void {
    if (node.nodeType === Node.TEXT_NODE) return append(readWords(node as Text, request))
    if (node.nodeType !== Node.ELEMENT_NODE) return
    const child = node as HTMLElement
    const style = getComputedStyle(child)
    const { display, position } = style
    if (display === 'none' || /absolute|fixed/.test(position) || child.matches(FOLDED)) return
    if (child.matches('br')) lines.push([])
    else if (runsOn(child, display)) {
      append([readMargins(child, style) + readFrame(style)])
      child.childNodes.forEach(visit)
    } else if (display.startsWith('inline')) append([readChild(child, style, true, request)])
    else lines.push([readChild(child, style, isRow, request)], [])
  }
  box.childNodes.forEach(visit)
  return lines.filter((line) => sum(line) > 0)
}

/** Whether a box puts its children side by side. */
function isRowOfBoxes(style: CSSStyleDeclaration): boolean {
  const { display } = style
  if (display.endsWith('flex')) return style.flexDirection.startsWith('row')
  return display.endsWith('grid') && style.gridTemplateColumns.includes(' ')
}

function readBox(box: HTMLElement, style: CSSStyleDeclaration, request: Request): number {
  const isRow = isRowOfBoxes(style)
  const widths = readLines(box, isRow, request).map((words) => breakIntoLines(words, request.lines))
  const gaps = isRow && widths.length ? (parseFloat(style.columnGap) || 0) * (widths.length - 1) : 0
  const width = readFrame(style) + (isRow ? sum(widths) + gaps : Math.max(0, ...widths))
  const { maxWidth } = style
  return maxWidth.endsWith('px') ? Math.min(width, parseFloat(maxWidth)) : width
}

/** For the cells of `table`. It only reads, so it costs no further layout. */
export function createCellReader(table: HTMLElement): ReadCell {
  const range = table.ownerDocument.createRange()
  // A dialog may be scaled while it opens.
  const scale = table.getBoundingClientRect().width / outerWidth(table) || 1

  function readNode(node: Node, start?: number, end?: number): number {
    if (start === undefined) return (node as Element).getBoundingClientRect().width / scale
    range.setStart(node, start)
    range.setEnd(node, end!)
    return sum([...range.getClientRects()].map(({ width }) => width)) / scale
  }
  return (cell, lines, isForcedToWrap) => {
    const forcedBoxes = isForcedToWrap ? findBoxesAroundTitle(cell) : []
    return readBox(cell, getComputedStyle(cell), { lines, forcedBoxes, readNode })
  }
}
