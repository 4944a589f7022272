import { readCss } from '../grid/box'
import { ancestors, FIELD, findAll, PANEL } from '../grid/markers'
import { findCells, type Grid } from '../grid/readGrid'
import type { Rule } from '../styles/createStyles'
import { hasPixelWidth } from './hasPixelWidth'

/** Styles under which a cell asks for no width. */
export const NO_WIDTH = { width: 'auto', 'min-width': '0', 'max-width': '0' }

/** Lays the live table out by its content alone, whatever its own CSS says of room. */
export interface Ruler {
  /** Gives the table, and the values that are measured outside it, a width. */
  layOut: (width: string, ...rules: Rule[]) => void
  /** By column: the width in pixels that its header has of its own, if any. */
  sizes: (number | undefined)[]
  /** For a column: the header, cells and `col` that give it a width in pixels. */
  findSized: (index: number) => HTMLElement[]
  /** By column: whether its cells have `max-width: 0`, so that their text is cut to what it gets. */
  isShrunk: boolean[]
  /** Whether some column takes a percentage of the table. */
  hasShares: boolean
}

/** Section headings, toolbars and "no results" rows. A group's header does count as content. */
const isNote = (cell: HTMLElement): boolean =>
  cell.matches(':not(thead th),:only-child:not(th)') && !cell.querySelector(PANEL)

/** The widths that CSS gives boxes. Firefox tells that only of a box that is not laid out. */
function readOwnWidths(boxes: HTMLElement[], restyle: (...rules: Rule[]) => void): string[] {
  if (boxes.every((box) => box.computedStyleMap)) return boxes.map((box) => readCss(box, 'width'))
  restyle([boxes, { display: 'none' }])
  return boxes.map((box) => getComputedStyle(box).width)
}

/** A header's fields may each take a line of their own, where the app's CSS lets them wrap. */
function wrapFields({ headerRows }: Grid): Rule[] {
  const children = headerRows
    .flatMap(({ cells, spans }) => (spans ? [] : cells))
    .filter((cell) => cell.querySelector(FIELD))
    .flatMap((cell) => findAll(cell, ':scope>*'))
  const wraps = (box: HTMLElement): boolean =>
    !getComputedStyle(box.parentElement!).whiteSpace.includes('nowrap')
  return [
    [children.filter((box) => findAll(box, FIELD).length > 1), { width: 'min-content' }],
    [children.filter((box) => box.matches(FIELD) && wraps(box)), { display: 'block' }],
  ]
}

export function createRuler(
  grid: Grid,
  values: HTMLElement[],
  restyle: (...rules: Rule[]) => void,
): Ruler {
  const { element, heads, positions } = grid
  const [first] = grid.sample
  const samples = positions.map((x) => first?.cells[x])
  const isShare = (box: HTMLElement | undefined): boolean =>
    !!box && readCss(box, 'width').endsWith('%')
  const cols = grid.find('col')
  const ownWidths = readOwnWidths([...heads, ...cols], restyle)
  const unsized = [...heads, ...cols].filter((_, i) => !ownWidths[i]!.endsWith('px'))
  const isShrunk = samples.map((cell) => !!cell && parseFloat(getComputedStyle(cell).maxWidth) <= 1)
  const font = samples.at(-1) && getComputedStyle(samples.at(-1)!)

  const always: Rule[] = [
    // A percentage is a share of the room, not a need.
    [unsized, { width: 'auto' }],
    ...samples.flatMap((cell, i): Rule[] =>
      isShrunk[i] || isShare(cell)
        ? [[findCells(grid, i), { width: 'auto', ...(isShrunk[i] && { 'max-width': 'none' }) }]]
        : [],
    ),
    ...wrapFields(grid),
    [heads.filter((_, i) => isShrunk[i]), { 'max-width': 'none' }],
    [grid.find('caption,[colspan]:not([colspan="1"])').filter(isNote), NO_WIDTH],
    [
      values.flatMap((value) => ancestors(value, element).filter((box) => box.hidden)),
      { display: 'revert' },
    ],
    [values, { 'overflow-wrap': 'normal', ...(font && { 'font-size': font.fontSize }) }],
  ]

  return {
    sizes: heads.map((head, i) => (unsized.includes(head) ? undefined : parseFloat(ownWidths[i]!))),
    findSized(i) {
      const sized = [heads[i]!, cols[positions[i]!]!].filter((box) => box && !unsized.includes(box))
      const cell = samples[i]
      // Firefox hides a stylesheet's widths, and there cells are taken to be like their header.
      const areCellsSized =
        cell && (hasPixelWidth(cell) || (!cell.computedStyleMap && sized.length > 0))
      return [...sized, ...(areCellsSized ? findCells(grid, i) : [])]
    },
    isShrunk,
    hasShares: samples.some(isShare) || ownWidths.some((width) => width.endsWith('%')),

    layOut(width, ...rules) {
      const free = { width, 'min-width': '0', 'max-width': 'none', flex: 'none' }
      restyle(...always, [[element], { ...free, 'table-layout': 'auto' }], [values, free], ...rules)
    },
  }
}
