import { hasFixedLayout, padding, readCss } from '../grid/box'
import { ancestors, FIELD, findAll, PANEL } from '../grid/markers'
import { findCells, type Grid } from '../grid/readGrid'
import type { Rule } from '../styles/createStyles'
import { hasPixelWidth } from './hasPixelWidth'
import { findColumnBoxes } from './narrowControls'
import type { Subject } from './toSubject'
import type { Restyle } from './tryStyles'
import { canWrap } from './wrapTitle'

/** Styles under which a cell asks for no width. */
export const NO_WIDTH = { width: 'auto', 'min-width': '0', 'max-width': '0' }

/** Lays the live table out by its content alone, whatever its own CSS says of room. */
export interface Ruler {
  /** Gives the table, and its values in details, a width such as `max-content`. */
  layOut: (width: string, ...rules: Rule[]) => void
  /** The same, but columns keep the widths in pixels that the browser would shrink. */
  layOutWithOwnWidths: (width: string, ...rules: Rule[]) => void
  /** By column index: the width in pixels that the app gives its header, if any. */
  ownWidths: (number | undefined)[]
  hasShrinkableWidth: (subject: Subject) => boolean
  /** By column index: whether its cells have `max-width: 0`, the usual way to an ellipsis. */
  hasZeroMaxWidth: boolean[]
  /** Whether some column takes a percentage of the table. */
  hasPercentages: boolean
  /** Whether the app's CSS has `table-layout: fixed`. */
  isFixed: boolean
  /** Whether it has the other layout. A table made of `div`s has neither. */
  isAutomatic: boolean
}

/** Section headings, toolbars and "no results" rows. A group's header does count as content. */
const isNote = (cell: HTMLElement): boolean =>
  cell.matches(':not(thead th),:only-child:not(th)') && !cell.querySelector(PANEL)

const hasPercentage = (cell: HTMLElement | undefined): boolean =>
  !!cell && readCss(cell, 'width').endsWith('%')

/** The widths that CSS gives boxes. Firefox tells that only of a box that is not laid out. */
function readCssWidths(boxes: HTMLElement[], restyle: Restyle): string[] {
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
  return [
    [children.filter((box) => findAll(box, FIELD).length > 1), { width: 'min-content' }],
    [
      children.filter((box) => box.matches(FIELD) && canWrap(box.parentElement!)),
      { display: 'block' },
    ],
  ]
}

/** Values in details are shown, even in closed rows, and set as they would be in the grid. */
function showValues(grid: Grid, { index, cellsInDetails }: Subject): Rule[] {
  const [cell] = cellsInDetails.length ? findCells(grid, index, grid.sample) : []
  if (!cell) return []
  const { fontSize, whiteSpace, maxWidth, boxSizing } = getComputedStyle(cell)
  const most = parseFloat(maxWidth) - (boxSizing === 'border-box' ? padding(cell) : 0)
  const hidden = cellsInDetails.flatMap((value) =>
    ancestors(value, grid.element).filter((box) => box.hidden),
  )
  return [
    [hidden, { display: 'revert' }],
    [
      cellsInDetails,
      {
        'overflow-wrap': 'normal',
        'font-size': fontSize,
        'white-space': whiteSpace,
        'max-width': maxWidth.endsWith('px') && most > 1 ? `${most}px` : 'none',
      },
    ],
  ]
}

/** The header, `col` and cells that give a column a width in pixels. `sized` are headers and `col`s. */
function findSizedBoxes(grid: Grid, index: number, sized: HTMLElement[]): HTMLElement[] {
  const position = grid.positions[index]!
  const own = sized.filter((box) => box === grid.heads[index] || box === grid.find('col')[position])
  const cell = grid.sample[0]?.cells[position]
  // Firefox hides a stylesheet's widths, and there cells are taken to be like their header.
  const areCellsSized = cell && (hasPixelWidth(cell) || (!cell.computedStyleMap && own.length > 0))
  return areCellsSized ? [...own, ...findCells(grid, index)] : own
}

/** A column's header and cells, if they have a `min-width`. */
function findWithMinWidth(grid: Grid, { index, head }: Subject): HTMLElement[] {
  const hasMinWidth = [head, ...findCells(grid, index, grid.sample)].some(
    (cell) => parseFloat(getComputedStyle(cell).minWidth) > 0,
  )
  return hasMinWidth ? findColumnBoxes(grid, index) : []
}

export function createRuler(grid: Grid, subjects: Subject[], restyle: Restyle): Ruler {
  const { element, heads } = grid
  const { display, tableLayout } = getComputedStyle(element)
  const isFixed = tableLayout === 'fixed'
  const isAutomatic = display === 'table' && !isFixed
  const shrinksWidths = isAutomatic && !hasPixelWidth(element)
  const cellsInDetails = subjects.flatMap((subject) => subject.cellsInDetails)
  const firstCells = grid.positions.map((x) => grid.sample[0]?.cells[x])
  const boxes = [...heads, ...grid.find('col')]
  const cssWidths = readCssWidths(boxes, restyle)
  const sized = boxes.filter((_, i) => cssWidths[i]!.endsWith('px'))
  const hasZeroMaxWidth = firstCells.map(
    (cell) => !!cell && parseFloat(getComputedStyle(cell).maxWidth) <= 1,
  )

  const byContent: Rule[] = [
    // A percentage is a share of the room, not a need.
    [boxes.filter((box) => !sized.includes(box)), { width: 'auto' }],
    ...firstCells.flatMap((cell, i): Rule[] => [
      [hasZeroMaxWidth[i] || hasPercentage(cell) ? findCells(grid, i) : [], { width: 'auto' }],
      [hasZeroMaxWidth[i] ? findColumnBoxes(grid, i) : [], { 'max-width': 'none' }],
    ]),
    ...wrapFields(grid),
    [grid.find('caption,[colspan]:not([colspan="1"])').filter(isNote), NO_WIDTH],
    ...subjects.flatMap((subject) => showValues(grid, subject)),
  ]
  const shrinkable = new Map(
    subjects.map(({ index, keepsWidth }) => [
      index,
      shrinksWidths && !keepsWidth ? findSizedBoxes(grid, index, sized) : [],
    ]),
  )
  // A fixed layout takes no notice of a `min-width` on a cell that has no width.
  const withIdleMinWidth = hasFixedLayout(element)
    ? subjects.flatMap((subject) => findWithMinWidth(grid, subject))
    : []
  const withoutOwnWidths: Rule[] = [
    [[...shrinkable.values()].flat(), { width: 'auto' }],
    [withIdleMinWidth, { 'min-width': '0' }],
  ]

  function layOutWithOwnWidths(width: string, ...rules: Rule[]): void {
    const free = { width, 'min-width': '0', 'max-width': 'none', flex: 'none' }
    const table: Rule = [[element], { ...free, 'table-layout': 'auto' }]
    restyle([cellsInDetails, free], ...byContent, table, ...rules)
  }

  return {
    layOut: (width, ...rules) => layOutWithOwnWidths(width, ...withoutOwnWidths, ...rules),
    layOutWithOwnWidths,
    ownWidths: heads.map((head, i) =>
      sized.includes(head) ? parseFloat(cssWidths[i]!) : undefined,
    ),
    hasShrinkableWidth: ({ index }) => shrinkable.get(index)!.length > 0,
    hasZeroMaxWidth,
    hasPercentages: firstCells.some(hasPercentage) || cssWidths.some((it) => it.endsWith('%')),
    isFixed,
    isAutomatic,
  }
}
