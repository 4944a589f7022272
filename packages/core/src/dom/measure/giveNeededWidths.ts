import { sum } from '../../fit/sum'
import { outerWidth, roomFor } from '../grid/box'
import { findCells, type Grid } from '../grid/readGrid'
import type { Rule } from '../styles/createStyles'
import type { ColumnSize, SizedColumn } from './columnSize'
import { squeeze } from './findShrinkingContent'
import { shareRoom } from './shareRoom'

/** Beside a badge, text needs this much to be read. With less it goes under the badge. */
const MIN_TEXT_WIDTH = 96
/** A control's column can do with this much padding on each side. */
const MIN_PADDING = 8

/** The padding that a control's column gives up before another column leaves. */
export const getSparePadding = ({ paddings, hasFirmWidth }: ColumnSize): number =>
  hasFirmWidth ? 0 : sum(paddings.map((side) => Math.max(0, side - MIN_PADDING)))

export const isSqueezed = ({ head, need }: SizedColumn): boolean => outerWidth(head) < need - 1

function trimPadding(grid: Grid, { head, index, paddings }: SizedColumn): Rule[] {
  const [left, right] = paddings.map((side) => `${Math.min(side, MIN_PADDING)}px`)
  return [[[head, ...findCells(grid, index)], { 'padding-left': left!, 'padding-right': right! }]]
}

/** The styles that hold a column at `width` or more. With no width, it is as narrow as it can be. */
function guarantee(grid: Grid, column: SizedColumn, width?: number, isCut = false): Rule[] {
  const { index, head, need, minContent, frame, shrinkingContent } = column
  const minWidth = width ?? (shrinkingContent && minContent)
  const rules: Rule[] = minWidth ? [[[head], { 'min-width': `${minWidth - frame}px` }]] : []
  if (shrinkingContent === 'chart')
    return [...rules, [findCells(grid, index), { 'max-width': '0', overflow: 'hidden' }]]
  const isStacked = !minWidth || (minWidth < need && minWidth - minContent < MIN_TEXT_WIDTH)
  return isCut ? [...rules, ...squeeze(findCells(grid, index), isStacked)] : rules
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
 * `unmeasured` is the width of the grid's other columns.
 */
export function giveNeededWidths(
  grid: Grid,
  columns: SizedColumn[],
  unmeasured: number,
  hasPercentages: boolean,
): Rule[] {
  const hostIds = new Set(grid.layout.folded.values())
  const padded = columns.filter((column) => column.isControl && getSparePadding(column))
  const isSomeAtRisk = columns.some(
    (it) => it.shrinkingContent || it.hasShrinkableWidth || it.need !== it.maxContent,
  )
  if (!isSomeAtRisk && !hasPercentages && !hostIds.size && !padded.length) return []

  const spacing = outerWidth(grid.element) - sum(grid.heads.map(outerWidth))
  const room = roomFor(grid) - spacing - unmeasured
  const trimmed = sum(columns.map(({ need }) => need)) > room + 1 ? padded : []
  const widths = shareRoom(columns, room + sum(trimmed.map(getSparePadding)))
  const isCramped = sum(columns.map(({ maxContent }) => maxContent)) > room
  const cut = columns.filter(
    ({ shrinkingContent, maxContent, minContent }, i) =>
      shrinkingContent === 'ellipsis' && isCramped && maxContent > (widths?.[i] ?? minContent),
  )
  return [
    ...columns.flatMap((column, i) =>
      trimmed.includes(column)
        ? trimPadding(grid, column)
        : guarantee(grid, column, widths?.[i], cut.includes(column)),
    ),
    ...(hasPercentages ? [] : offerSpareRoom(columns, cut, widths ? hostIds : new Set())),
  ]
}
