import { outerWidth, padding } from '../grid/box'
import { sortByLength } from '../grid/pickByLength'
import { findCells, type Grid } from '../grid/readGrid'
import type { ColumnSize } from './columnSize'
import type { Ruler } from './createRuler'
import { findShrinkingContent, hasEllipsis } from './findShrinkingContent'
import { NARROW_ENOUGH } from './narrowControls'
import { MIN_TITLE_WIDTH } from './shareRoom'
import type { Subject } from './toSubject'
import { canWrap, isKeptOnOneLine } from './wrapTitle'

export interface Policy {
  wrapWidth: number
  /** Without it, a column needs the usual width of its values. */
  wrapLines: number | undefined
  /** How many lines a value may take before a column leaves. */
  mostLines: number
}

/** A column that is being measured. Each step gives a copy with more of it known. */
export interface Reading extends Subject, ColumnSize {
  /** Its cells in data rows, and its values in details. */
  cells: HTMLElement[]
  /** The most that it may ask for, unless a word is longer: a width that the browser keeps to, a declared one, or `wrapWidth`. */
  limit: number
  /** The width down to which an ellipsis may cut its text. */
  cutLimit: number
  /** Whether it holds a control, in a column that the app makes wider than that needs. */
  isOversized: boolean
}

/** A column's width in the table as it is laid out now, with room for its values in details. */
export const readWidth = ({ head, cellsInDetails }: Subject): number =>
  cellsInDetails.reduce(
    (most, value) => Math.max(most, outerWidth(value) + padding(head)),
    outerWidth(head),
  )

/** At the left and at the right: the least padding that any of these cells has. */
const readPaddings = (cells: HTMLElement[]): number[] =>
  (['paddingLeft', 'paddingRight'] as const).map((side) =>
    Math.min(...cells.map((cell) => parseFloat(getComputedStyle(cell)[side]))),
  )

/** Text with an ellipsis is meant to be cut, so that is left as it is. */
const mustForceWrapping = (cells: HTMLElement[]): boolean =>
  isKeptOnOneLine(sortByLength(cells).slice(-2)) && !hasEllipsis(cells)

/** Lays the table out with nothing wrapped or cut, and leaves it so. Each need is then `maxContent`. */
export function readMaxContent(
  grid: Grid,
  subjects: Subject[],
  ruler: Ruler,
  { wrapWidth }: Policy,
): Reading[] {
  // A `width: 120px` on a column of long text has that wrap, and so caps what it needs.
  if (subjects.some(ruler.hasShrinkableWidth)) ruler.layOutWithOwnWidths('max-content')
  const caps = subjects.map((subject) =>
    ruler.hasShrinkableWidth(subject) ? readWidth(subject) : Infinity,
  )

  ruler.layOut('max-content')
  return subjects.map((subject, i) => {
    const { index, head, cellsInDetails, declaredWidth } = subject
    const maxContent = Math.min(readWidth(subject), caps[i]!)
    const hasShrinkableWidth = ruler.hasShrinkableWidth(subject)
    const frame = outerWidth(head) - parseFloat(getComputedStyle(head).width)
    const ownWidth = hasShrinkableWidth ? undefined : ruler.ownWidths[index]
    const hasFirmWidth = ownWidth !== undefined
    const limit = hasFirmWidth ? ownWidth + frame : (declaredWidth ?? wrapWidth)
    const cutLimit = ruler.isAutomatic && !hasFirmWidth ? (declaredWidth ?? wrapWidth / 2) : limit
    const cells = [...findCells(grid, index), ...cellsInDetails]
    // However much the title may ask for, it is cut before the table scrolls.
    const isCutTitle = subject.isTitle && maxContent > MIN_TITLE_WIDTH && hasEllipsis(cells)
    const shrinkingContent =
      (maxContent > cutLimit ? findShrinkingContent(cells, declaredWidth) : undefined) ??
      (isCutTitle || ruler.hasZeroMaxWidth[index] ? 'ellipsis' : undefined)
    return {
      ...subject,
      cells,
      limit,
      cutLimit,
      need: maxContent,
      tight: maxContent,
      least: maxContent,
      empty: 0,
      maxContent,
      minContent: maxContent,
      cuttable: 0,
      mayWrap: canWrap(cells[0] ?? grid.element),
      frame,
      paddings: readPaddings([head, ...cells.slice(0, 1)]),
      hasFirmWidth,
      hasPercentages: ruler.hasPercentages,
      hasShrinkableWidth,
      shrinkingContent,
      isForcedToWrap: subject.isTitle && mustForceWrapping(findCells(grid, index)),
      isOversized:
        subject.isControl && (hasShrinkableWidth ? caps[i]! : maxContent) > NARROW_ENOUGH,
    }
  })
}
