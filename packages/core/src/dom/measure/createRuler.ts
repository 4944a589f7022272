import { ancestors, findOwn, PANEL } from '../grid/markers'
import type { Rule } from '../styles/createStyles'
import { findCells, takeDataRows, type Grid } from '../grid/readGrid'
import { readCss } from '../grid/box'

/** Styles under which a cell asks for no width. */
export const NO_WIDTH = { width: 'auto', 'min-width': '0', 'max-width': '0' }

/** Lays the live table out by its content alone, whatever its own CSS says of room. */
export interface Ruler {
  /** Gives the table, and the values that are measured outside it, a width. */
  layOut: (width: string, ...rules: Rule[]) => void
  /** By column: the width in pixels that its header has of its own, if any. */
  sizes: (number | undefined)[]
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

export function createRuler(
  container: HTMLElement,
  grid: Grid,
  values: HTMLElement[],
  restyle: (...rules: Rule[]) => void,
): Ruler {
  const { element, heads, positions } = grid
  const [first] = takeDataRows(grid, 1)
  const samples = positions.map((x) => first?.cells[x])
  const isShare = (box: HTMLElement | undefined): boolean =>
    !!box && readCss(box, 'width').endsWith('%')
  const cols = findOwn(container, 'col')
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
    [heads.filter((_, i) => isShrunk[i]), { 'max-width': 'none' }],
    [findOwn(container, 'caption,[colspan]:not([colspan="1"])').filter(isNote), NO_WIDTH],
    [
      values.flatMap((value) => ancestors(value, element).filter((box) => box.hidden)),
      { display: 'revert' },
    ],
    [values, { 'overflow-wrap': 'normal', ...(font && { 'font-size': font.fontSize }) }],
  ]

  return {
    sizes: heads.map((head, i) => (unsized.includes(head) ? undefined : parseFloat(ownWidths[i]!))),
    isShrunk,
    hasShares: samples.some(isShare) || ownWidths.some((width) => width.endsWith('%')),

    layOut(width, ...rules) {
      const free = { width, 'min-width': '0', 'max-width': 'none', flex: 'none' }
      restyle(...always, [[element], { ...free, 'table-layout': 'auto' }], [values, free], ...rules)
    },
  }
}
