// A table's layout tells only how wide a column's widest cell is. This adds up what each cell holds.
import { sum } from '../../fit/sum'
import { margins, outerWidth, readCss } from '../grid/box'
import { FOLDED } from '../grid/markers'
import { LINE_BREAK } from '../grid/pickByLength'

/** One line of a box, as the widths of its words: the stretches in which it cannot break. */
type Line = number[]

interface Request {
  lines: 1 | 2
  /** The width of a node, or of the part of a text node between two offsets. */
  readNode: (node: Node, start?: number, end?: number) => number
}

export const canWrap = (box: Element): boolean =>
  !/nowrap|^pre$/.test(getComputedStyle(box).whiteSpace)

function readFrame(box: HTMLElement): number {
  const { paddingLeft, paddingRight, borderLeftWidth, borderRightWidth } = getComputedStyle(box)
  return sum([paddingLeft, paddingRight, borderLeftWidth, borderRightWidth].map(parseFloat))
}

function readWords(text: Text, { lines, readNode }: Request): Line {
  const breaks = lines > 1 && canWrap(text.parentElement!) ? text.data.matchAll(LINE_BREAK) : []
  const ends = [...[...breaks].map((match) => match.index + match[0].length), text.length]
  return ends.map((end, i) => readNode(text, ends[i - 1] ?? 0, end))
}

/** The wider of two lines, with the break where it does the most good. */
function breakInTwo(words: Line): number {
  const total = sum(words)
  let first = 0
  return words.reduce((best, word) => {
    first += word
    return Math.min(best, Math.max(first, total - first))
  }, total)
}

/** An element inside a cell, with its margins. */
function readChild(box: HTMLElement, isBesideOthers: boolean, request: Request): number {
  const width = readCss(box, 'width')
  const stretches = width.endsWith('%') || getComputedStyle(box).flexGrow !== '0'
  const isIcon = box.matches('svg,select') || (isBesideOthers && !box.textContent.trim())
  const hasOwnWidth = width.endsWith('px') || (isIcon && !stretches)
  return margins(box) + (hasOwnWidth ? request.readNode(box) : readBox(box, request))
}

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
    const { display, position } = getComputedStyle(child)
    if (display === 'none' || /absolute|fixed/.test(position) || child.matches(FOLDED)) return
    if (child.matches('br')) lines.push([])
    else if (
      /^(inline|contents)$/.test(display) &&
      child.children.length + child.textContent.length > 0 &&
      !child.matches('svg')
    ) {
      append([margins(child) + readFrame(child)])
      child.childNodes.forEach(visit)
    } else if (display.startsWith('inline')) append([readChild(child, true, request)])
    else lines.push([readChild(child, isRow, request)], [])
  }
  box.childNodes.forEach(visit)
  return lines.filter((line) => sum(line) > 0)
}

function readBox(box: HTMLElement, request: Request): number {
  const { display, flexDirection, gridTemplateColumns, columnGap } = getComputedStyle(box)
  const isRow = display.endsWith('flex')
    ? flexDirection.startsWith('row')
    : display.endsWith('grid') && gridTemplateColumns.includes(' ')
  const widths = readLines(box, isRow, request).map(breakInTwo)
  const gaps = (parseFloat(columnGap) || 0) * Math.max(0, widths.length - 1)
  const content = isRow ? sum(widths) + gaps : Math.max(0, ...widths)
  // A `max-width` may keep the box narrower than its text.
  return Math.min(readFrame(box) + content, request.readNode(box))
}

/**
 * Gives a function that tells the width that a cell of `table` needs for its text to take one line, or
 * two. Use it while nothing in the table wraps. It only reads, so it costs no further layout.
 */
export function createCellReader(table: HTMLElement): (cell: HTMLElement, lines: 1 | 2) => number {
  const range = table.ownerDocument.createRange()
  // A dialog may be scaled while it opens.
  const scale = table.getBoundingClientRect().width / outerWidth(table) || 1

  function readNode(node: Node, start?: number, end?: number): number {
    if (start === undefined) return (node as Element).getBoundingClientRect().width / scale
    range.setStart(node, start)
    range.setEnd(node, end!)
    return range.getBoundingClientRect().width / scale
  }
  return (cell, lines) => readBox(cell, { lines, readNode })
}
