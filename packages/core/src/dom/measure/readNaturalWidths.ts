import type { Rule } from '../styles/createStyles'
import { findCells, type Grid } from '../grid/readGrid'
import { hasFixedLayout, outerWidth, padding, takenWidth } from '../grid/box'
import { createRuler } from './createRuler'
import { findGivingWay, isFluid, squeeze, type GivingWay } from './findGivingWay'
import { hasPixelWidth } from './hasPixelWidth'
import { createLineTest, findLeastWidths } from './readWrappedWidths'

/** A column to measure. */
export interface Subject {
  /** Its place among the grid's columns. */
  index: number
  /** Content of the column that is rendered outside it, in details. */
  values: HTMLElement[]
  declaredWidth: number | undefined
  /** Whether the user has given it a width. */
  isDragged: boolean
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
  /** Whether it has a width in pixels of its own, which it needs. */
  isSized: boolean
  /** Whether it has one that the browser takes only as a wish, and shrinks to its content. */
  hasWish: boolean
  /** How much of its need it gives up before it leaves. */
  give: number
  /** The padding at its left and right. */
  sides: number[]
  givingWay?: GivingWay
}

export interface Policy {
  wrapWidth: number
  wrapLines: number
  isRestyled: (box: Element) => boolean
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

/** How wide a cell that has been squeezed would have to be for nothing to stick out of it. Content may reach into its padding. */
function readSpill(cell: HTMLElement): number {
  const isSpilling =
    cell.scrollWidth > cell.clientWidth && getComputedStyle(cell).overflowX === 'visible'
  return isSpilling ? cell.scrollWidth : 0
}

/** A column's header and cells, if they have a `min-width`. */
function findFloored(grid: Grid, index: number): HTMLElement[] {
  const head = grid.heads[index]!
  const isFloored = [head, ...findCells(grid, index, grid.sample)].some(
    (cell) => parseFloat(getComputedStyle(cell).minWidth) > 0,
  )
  return isFloored ? [head, ...findCells(grid, index)] : []
}

/** What each subject's content asks for. Most tables take one layout for it, and few more than two. */
export function readNaturalWidths(
  grid: Grid,
  subjects: Subject[],
  { wrapWidth, wrapLines, isRestyled }: Policy,
  restyle: (...rules: Rule[]) => void,
): NaturalWidths {
  const { element, heads } = grid
  const style = getComputedStyle(element)
  const isFixed = style.tableLayout === 'fixed'
  const isAutomatic = style.display === 'table' && !isFixed
  const mayHaveWishes = isAutomatic && !hasPixelWidth(element)
  const spacing = columnSpacing(style)
  const ruler = createRuler(
    grid,
    subjects.flatMap(({ values }) => values),
    restyle,
  )
  const readWidth = ({ index, values }: Subject): number =>
    values.reduce(
      (most, value) => Math.max(most, outerWidth(value) + padding(heads[index]!)),
      outerWidth(heads[index]!),
    )

  const wishes = subjects.map(({ index, isDragged }) =>
    mayHaveWishes && !isDragged ? ruler.findSized(index) : [],
  )
  // A fixed layout takes no notice of a minimum on a cell that has no width.
  const floored = hasFixedLayout(element)
    ? subjects.flatMap(({ index }) => findFloored(grid, index))
    : []
  const unsize: Rule[] = [
    [wishes.flat(), { width: 'auto' }],
    [floored, { 'min-width': '0' }],
  ]
  // A wish may be for less than the content's width, so that it wraps.
  if (wishes.flat().length) ruler.layOut('max-content')
  const wished = subjects.map((subject, i) => (wishes[i]!.length ? readWidth(subject) : Infinity))

  ruler.layOut('max-content', ...unsize)
  const overhead = heads.reduce((rest, head) => rest - outerWidth(head) - spacing, takenWidth(grid))
  const columns = subjects.map((subject, i) => {
    const { index, declaredWidth } = subject
    const head = heads[index]!
    const most = Math.min(readWidth(subject), wished[i]!)
    const frame = outerWidth(head) - parseFloat(getComputedStyle(head).width)
    const { paddingLeft, paddingRight } = getComputedStyle(head)
    const sides = [paddingLeft, paddingRight].map(parseFloat)
    const hasWish = wishes[i]!.length > 0
    const isSized = !hasWish && ruler.sizes[index] !== undefined
    const limit = declaredWidth ?? wrapWidth
    const mayWrap = wrapLines >= 2 && declaredWidth === undefined && !isSized
    // A width in pixels counts, but does not stop text that is cut from giving way down to it.
    const floor = isAutomatic && !isSized ? (declaredWidth ?? wrapWidth / 2) : limit
    const cells = mayWrap || most > floor ? [...findCells(grid, index), ...subject.values] : []
    const isText = mayWrap && !cells.some((cell) => cell.querySelector(FLUID))
    const givingWay =
      (most > floor ? findGivingWay(cells, declaredWidth, isRestyled) : undefined) ??
      (ruler.isShrunk[index] ? 'cut' : undefined)
    const shape: Shape = {
      need: most,
      most,
      least: most,
      frame,
      isSized,
      hasWish,
      give: 0,
      sides,
      givingWay,
    }
    const mayLackWidth = declaredWidth !== undefined && most < limit
    if (mayLackWidth && findCells(grid, index, grid.sample.slice(0, 1)).some(isFluid))
      shape.need = limit - spacing
    const passes = isText && !givingWay ? createLineTest([head, ...cells], wrapLines) : undefined
    return { subject, head, cells, limit, floor, shape, passes }
  })
  const widen = (head: HTMLElement, width: number, { frame }: Shape): Rule => [
    [head],
    { 'min-width': `${Math.max(0, width - frame)}px` },
  ]

  const yielding = columns.filter(
    ({ shape: { most, isSized, givingWay }, limit, floor, passes }) =>
      passes || (givingWay ? most > floor : most > limit && !isSized),
  )
  if (yielding.length) {
    const squeezed = yielding.filter(({ shape }) => shape.givingWay)
    ruler.layOut(
      'min-content',
      ...unsize,
      ...squeeze(
        squeezed.flatMap(({ cells }) => cells),
        true,
      ),
    )
    for (const { subject, cells, limit, floor, shape } of yielding) {
      const spills = shape.givingWay === 'cut' ? cells.map(readSpill) : []
      shape.least = spills.reduce((most, spill) => Math.max(most, spill), readWidth(subject))
      const ownWidth = shape.isSized ? ruler.sizes[subject.index]! + shape.frame : undefined
      shape.need = Math.min(shape.most, Math.max(ownWidth ?? limit, shape.least))
      if (shape.givingWay)
        shape.give = Math.max(0, shape.need - Math.max(ownWidth ?? floor, shape.least))
    }
  }

  const wrapping = yielding.filter(({ passes }) => passes)
  findLeastWidths(
    wrapping.map(({ shape, passes }) => ({ low: shape.least, high: shape.need, passes: passes! })),
    (widths) =>
      ruler.layOut(
        'min-content',
        ...unsize,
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
