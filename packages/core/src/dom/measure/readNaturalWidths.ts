import type { Rule } from '../styles/createStyles'
import { findCells, type Grid } from '../grid/readGrid'
import { outerWidth, padding, takenWidth } from '../grid/box'
import { createRuler } from './createRuler'
import { findGivingWay, isFluid, squeeze, type GivingWay } from './findGivingWay'
import { createLineTest, findLeastWidths } from './readWrappedWidths'

/** A column to measure. */
export interface Subject {
  /** Its place among the grid's columns. */
  index: number
  /** Content of the column that is rendered outside it, in details. */
  values: HTMLElement[]
  declaredWidth: number | undefined
}

/** What a column's content is like. Widths are those of its cells, borders included. */
export interface Shape {
  need: number
  /** With nothing wrapped or cut. Less than the need for a bar, whose width is declared. */
  most: number
  /** Below this, its content would spill. */
  least: number
  /** By how much its header is wider than that header's CSS `width`. */
  frame: number
  /** Whether it has a width in pixels of its own. */
  isSized: boolean
  givingWay?: GivingWay
}

export interface Policy {
  wrapWidth: number
  wrapLines: number
  isResized: (box: Element) => boolean
}

export interface NaturalWidths {
  shapes: Shape[]
  /** What each column takes besides its cells. */
  spacing: number
  /** What the table takes besides its columns. */
  overhead: number
  hasShares: boolean
}

/** Boxes that shrink without taking more lines, so that counting lines says nothing of their need. */
const FLUID = 'img,video,canvas,input,select,textarea,progress,meter'

function columnSpacing(style: CSSStyleDeclaration): number {
  if (style.display !== 'table') return parseFloat(style.columnGap) || 0
  return style.borderCollapse === 'collapse' ? 0 : parseFloat(style.borderSpacing)
}

/** How wide a cell that has been squeezed would have to be for nothing to stick out of it. */
function readSpill(cell: HTMLElement): number {
  const isSpilling =
    cell.scrollWidth > cell.clientWidth && getComputedStyle(cell).overflowX === 'visible'
  return isSpilling ? cell.scrollWidth + padding(cell) / 2 : 0
}

/** What each subject's content asks for. Most tables take one layout for it, and few more than two. */
export function readNaturalWidths(
  container: HTMLElement,
  grid: Grid,
  subjects: Subject[],
  { wrapWidth, wrapLines, isResized }: Policy,
  restyle: (...rules: Rule[]) => void,
): NaturalWidths {
  const { element, heads } = grid
  const style = getComputedStyle(element)
  const isFixed = style.tableLayout === 'fixed'
  const spacing = columnSpacing(style)
  const ruler = createRuler(
    container,
    grid,
    subjects.flatMap(({ values }) => values),
    restyle,
  )
  const readWidth = ({ index, values }: Subject): number =>
    values.reduce(
      (most, value) => Math.max(most, outerWidth(value) + padding(heads[index]!)),
      outerWidth(heads[index]!),
    )

  ruler.layOut('max-content')
  const overhead = heads.reduce(
    (rest, head) => rest - outerWidth(head) - spacing,
    takenWidth(container),
  )
  const columns = subjects.map((subject) => {
    const { index, declaredWidth } = subject
    const head = heads[index]!
    const most = readWidth(subject)
    const frame = outerWidth(head) - parseFloat(getComputedStyle(head).width)
    const isSized = ruler.sizes[index] !== undefined
    const limit = declaredWidth ?? wrapWidth
    const mayWrap = wrapLines >= 2 && declaredWidth === undefined && !isSized
    // A width in pixels counts, but does not stop text that is cut from giving way down to it.
    const cells = mayWrap || most > limit ? [...findCells(grid, index), ...subject.values] : []
    const isText = mayWrap && !cells.some((cell) => cell.querySelector(FLUID))
    const givingWay =
      (most > limit ? findGivingWay(cells, declaredWidth, isResized) : undefined) ??
      (ruler.isShrunk[index] ? 'cut' : undefined)
    const shape: Shape = { need: most, most, least: most, frame, isSized, givingWay }
    const mayLackWidth = declaredWidth !== undefined && most < limit
    if (mayLackWidth && findCells(grid, index).slice(0, 1).some(isFluid))
      shape.need = limit - spacing
    const passes = isText && !givingWay ? createLineTest([head, ...cells], wrapLines) : undefined
    return { subject, head, cells, limit, shape, passes }
  })
  const widen = (head: HTMLElement, width: number, { frame }: Shape): Rule => [
    [head],
    { 'min-width': `${Math.max(0, width - frame)}px` },
  ]

  const yielding = columns.filter(
    ({ shape, limit, passes }) =>
      passes || (shape.most > limit && (!shape.isSized || shape.givingWay)),
  )
  if (yielding.length) {
    const squeezed = yielding.filter(({ shape }) => shape.givingWay)
    ruler.layOut('min-content', ...squeeze(squeezed.flatMap(({ cells }) => cells)))
    for (const { subject, cells, limit, shape } of yielding) {
      const spills = shape.givingWay === 'cut' ? cells.map(readSpill) : []
      shape.least = spills.reduce((most, spill) => Math.max(most, spill), readWidth(subject))
      const ownWidth = shape.isSized ? ruler.sizes[subject.index]! + shape.frame : undefined
      shape.need = Math.min(shape.most, Math.max(ownWidth ?? limit, shape.least))
    }
  }

  const wrapping = yielding.filter(({ passes }) => passes)
  findLeastWidths(
    wrapping.map(({ shape, passes }) => ({ low: shape.least, high: shape.need, passes: passes! })),
    (widths) =>
      ruler.layOut(
        'min-content',
        ...wrapping.flatMap(({ head, shape, subject }, i): Rule[] => [
          widen(head, widths[i]!, shape),
          [subject.values, { width: `${widths[i]! - padding(head)}px` }],
        ]),
      ),
  ).forEach((width, i) => (wrapping[i]!.shape.need = width))

  if (isFixed) {
    // At no width, a fixed layout has room only for the columns that have a width of their own.
    ruler.layOut('0', [[element], { 'table-layout': 'fixed' }])
    for (const { head, shape } of columns) {
      shape.isSized = head.clientWidth > padding(head) + 1
      if (shape.isSized) shape.need = shape.most = shape.least = outerWidth(head)
    }
  }
  return {
    shapes: columns.map(({ shape }) => shape),
    spacing,
    overhead,
    hasShares: ruler.hasShares,
  }
}
