import { sum } from '../../fit/sum'
import { isSameList } from '../../model/isSameList'
import { isOverflowing, outerWidth, takenWidth } from '../grid/box'
import { sortByLength, takeUsual } from '../grid/pickByLength'
import { findCells, type Grid } from '../grid/readGrid'
import type { Rule } from '../styles/createStyles'
import type { SizedColumn, TableFacts } from './columnSize'
import { keepFiguresWhole } from './figures'
import { giveNeededWidths, letTitleWrap } from './giveNeededWidths'
import { createCellReader } from './readCellWidth'
import { readRoom, shareRoom } from './shareRoom'

/** Gives styles for the cells of a grid, and reads no size to do so. It serves for other rows too. */
export type GetRules = (grid: Grid) => Rule[]

/** Sets widths on the columns, unless the app's own layout fits and gives each its need. */
export interface WidthSetter {
  /** `restyle` replaces the styles that it last set. */
  set: (
    grid: Grid,
    restyle: (getRules: GetRules) => void,
    columns: SizedColumn[],
    table: TableFacts,
  ) => void
  /** The next `set` starts afresh, since the columns have other needs. */
  forgetTrial: () => void
}

/** Text that is to take one line wraps for the least that it lacks. Other needs are good to a pixel. */
const isBelowNeed = ({ head, need, maxContent }: SizedColumn): boolean =>
  outerWidth(head) < need - (need < maxContent ? 1 : 0.1)

/** With nothing collapsed, a column that was measured on other rows may just hold shorter values now. */
function isSqueezed(grid: Grid, column: SizedColumn): boolean {
  if (!isBelowNeed(column)) return false
  if (column.isCurrent || grid.layout.isShortOfRoom) return true
  const usual = takeUsual(sortByLength(findCells(grid, column.index)))
  return !usual || createCellReader(grid.element)(usual, 1) > outerWidth(column.head) + 1
}

/** The container width above which the app's own layout is worth trying again. */
function readRetryWidth(grid: Grid, columns: SizedColumn[], table: TableFacts): number {
  const width = takenWidth(grid) - 1
  if (table.isFixed || table.hasPercentages || columns.some((it) => it.hasShrinkableWidth))
    return width
  // An automatic layout narrows a short column to feed a long one, until the table is wide enough
  // for both. Our widths then change nothing, so they can stay.
  const squeezed = columns.filter(isBelowNeed)
  if (squeezed.some(({ need, maxContent }) => need >= maxContent)) return Infinity
  // As the table widens, each column goes the same share of its way to `max-content`.
  const wayLeft = ({ head, maxContent }: SizedColumn): number =>
    Math.max(0, maxContent - outerWidth(head))
  const shares = squeezed.map((it) => (it.need - 1 - outerWidth(it.head)) / wayLeft(it))
  return width + Math.max(0, ...shares) * sum(columns.map(wayLeft))
}

/** A fixed layout shares the room evenly, so widening one column may squeeze the next. */
function widenSqueezed(
  grid: Grid,
  setRules: (getRules: GetRules) => void,
  columns: SizedColumn[],
  widenedIds: Set<string>,
  getAutomaticRules: GetRules,
): void {
  let last: number[] = []
  // Each round but the first and the last widens a column.
  for (let round = -2; round < columns.length; round++) {
    const widths = columns.map(({ id, head, need }) =>
      widenedIds.has(id) ? need : outerWidth(head),
    )
    if (isSameList(widths, last)) return
    last = widths
    // It takes its widths from the first row, where the header of a group has one for all its columns.
    const isOutOfReach =
      widenedIds.size > 0 && grid.heads.some((it) => it.parentElement !== grid.rows[0])
    setRules((now) => [
      [isOutOfReach ? [now.element] : [], { 'table-layout': 'auto' }],
      ...(isOutOfReach ? getAutomaticRules(now) : []),
      ...columns.flatMap((column, i): Rule[] => [
        ...(widths[i]! < column.maxContent - 1 ? letTitleWrap(now, column, widths[i]) : []),
        [
          widenedIds.has(column.id) ? [column.head] : [],
          { width: `${column.need - column.frame}px` },
        ],
      ]),
    ])
    for (const column of columns) if (isSqueezed(grid, column)) widenedIds.add(column.id)
  }
}

export function createWidthSetter(): WidthSetter {
  const widenedIds = new Set<string>()
  /** The last try of the app's own layout. Each costs a layout, so a resize does not repeat it. */
  let trial: { layoutKey: string; retryAbove: number } | undefined
  let hasWidths = false

  return {
    forgetTrial() {
      trial = undefined
    },

    set(grid, restyle, columns, table) {
      const { key, isShortOfRoom, folded } = grid.layout
      const { width, cause } = table.task
      const mayFit = !isShortOfRoom && !folded.size
      const setRules = (getRules: GetRules): void =>
        restyle((now) => {
          const rules = getRules(now)
          hasWidths = rules.some(([boxes]) => boxes.length)
          return hasWidths || isShortOfRoom ? [...rules, keepFiguresWhole(now, columns)] : []
        })
      // Other rows may fit the app's own layout where the last ones did not.
      if (key !== trial?.layoutKey || (mayFit && (cause === 'rows' || width > trial.retryAbove))) {
        widenedIds.clear()
        if (mayFit) setRules(() => [])
        trial = { layoutKey: key, retryAbove: mayFit ? readRetryWidth(grid, columns, table) : 0 }
      }

      const room = readRoom(grid, table)
      const fitsAsItIs = (): boolean =>
        mayFit && !hasWidths && !isOverflowing(grid) && !columns.some((it) => isSqueezed(grid, it))
      const getAutomaticRules: GetRules = (now) => giveNeededWidths(now, columns, table, room)
      if (table.isFixed) {
        const shares = shareRoom(columns, room)
        const flexible = columns.flatMap((column, i) => {
          const need = shares?.[i] ?? column.need
          if (column.hasFirmWidth && need < column.need) widenedIds.add(column.id)
          return column.hasFirmWidth && need === column.need ? [] : { ...column, need }
        })
        widenSqueezed(grid, setRules, flexible, widenedIds, getAutomaticRules)
      } else if (!fitsAsItIs()) setRules(getAutomaticRules)
      trial.retryAbove = hasWidths ? Math.max(width, trial.retryAbove) : 0
    },
  }
}
