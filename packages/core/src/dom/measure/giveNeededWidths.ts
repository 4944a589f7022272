import { sum } from '../../fit/sum'
import { findAll } from '../grid/markers'
import { findCells, type Grid } from '../grid/readGrid'
import type { Rule } from '../styles/createStyles'
import type { SizedColumn, TableFacts } from './columnSize'
import { allowCutting } from './findShrinkingContent'
import { findColumnBoxes } from './narrowControls'
import { MIN_TITLE_WIDTH, shareRoom } from './shareRoom'
import { wrapTitle } from './wrapTitle'

/** Beside a badge, text needs this much to be read. With less it goes under the badge. */
const MIN_TEXT_WIDTH = 96

/** The styles under which the title can be as narrow as `width`. */
export function letTitleWrap(grid: Grid, column: SizedColumn, width = Infinity): Rule[] {
  const { index, isTitle, isForcedToWrap, minContent } = column
  if (!isTitle) return []
  const cells = findCells(grid, index)
  const rules = isForcedToWrap ? wrapTitle(cells) : []
  if (width >= minContent - 1) return rules
  // The last resort before the table scrolls: it gives up a width in pixels, and breaks inside words and badges.
  const inner = column.shrinkingContent ? [] : cells.flatMap((cell) => findAll(cell, ':not(svg *)'))
  return [
    ...rules,
    [
      findColumnBoxes(grid, index),
      { width: 'auto', 'min-width': '0', 'overflow-wrap': 'anywhere' },
    ],
    [inner, { 'text-wrap': 'wrap' }],
  ]
}

/** The styles that hold a column at `width` or more. Without `width`, it is held at its minimum. */
function guarantee(grid: Grid, column: SizedColumn, width?: number, isCut = false): Rule[] {
  const { index, head, need, minContent, frame, shrinkingContent } = column
  const titleWidth = column.isTitle ? Math.min(need, MIN_TITLE_WIDTH) : undefined
  const minWidth = width ?? titleWidth ?? (shrinkingContent && minContent)
  const rules: Rule[] = minWidth ? [[[head], { 'min-width': `${minWidth - frame}px` }]] : []
  if (shrinkingContent === 'chart')
    return [...rules, [findCells(grid, index), { 'max-width': '0', overflow: 'hidden' }]]
  const isStacked = !minWidth || (minWidth < need && minWidth - minContent < MIN_TEXT_WIDTH)
  return isCut ? [...rules, ...allowCutting(findCells(grid, index), isStacked)] : rules
}

/** Hands the room that is left over to text that is cut, and to columns that others have folded into. */
function offerSpareRoom(columns: SizedColumn[], cut: SizedColumn[], hostIds: Set<string>): Rule[] {
  // Only a percentage outranks the other columns' widths in pixels.
  const needsPercentage = columns.some(({ hasShrinkableWidth }) => hasShrinkableWidth)
  return columns.flatMap((column): Rule[] => {
    const { id, head, maxContent, frame } = column
    if (column.hasFirmWidth) return []
    if (hostIds.has(id)) return [[[head], { width: `${100 / hostIds.size}%` }]]
    const width = needsPercentage ? `${100 / cut.length}%` : `${maxContent - frame}px`
    return cut.includes(column) ? [[[head], { width }]] : []
  })
}

/**
 * Styles that have an automatic layout give each column its need. Left alone, it narrows a column of
 * cities to feed a column of long notes, and lets text with an ellipsis widen the table.
 */
export function giveNeededWidths(
  grid: Grid,
  columns: SizedColumn[],
  table: TableFacts,
  room: number,
): Rule[] {
  // The columns that others have folded into, by `collapseInto`.
  const hostIds = new Set(grid.layout.folded.values())
  const isCramped = sum(columns.map(({ maxContent }) => maxContent)) > room
  const isAtRisk = (column: SizedColumn): boolean =>
    !!column.shrinkingContent ||
    column.hasShrinkableWidth ||
    column.need !== column.maxContent ||
    (column.isTitle && isCramped)
  if (!columns.some(isAtRisk) && !table.hasPercentages && !hostIds.size) return []

  const widths = shareRoom(columns, room)
  const cut = columns.filter(
    ({ shrinkingContent, maxContent, minContent }, i) =>
      shrinkingContent === 'ellipsis' && isCramped && maxContent > (widths?.[i] ?? minContent),
  )
  return [
    ...columns.flatMap((column, i) => [
      ...(isCramped ? letTitleWrap(grid, column, widths?.[i]) : []),
      ...guarantee(grid, column, widths?.[i], cut.includes(column)),
    ]),
    ...(table.hasPercentages ? [] : offerSpareRoom(columns, cut, widths ? hostIds : new Set())),
  ]
}
