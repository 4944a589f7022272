import { sum } from '../../fit/sum'
import { outerWidth, roomFor } from '../grid/box'
import { findCells, type Grid } from '../grid/readGrid'
import type { Rule } from '../styles/createStyles'
import { squeeze } from './findGivingWay'
import type { Shape } from './readNaturalWidths'

/** A column that has been squeezed to less than this is of no use. */
const MIN_WIDTH = 48

/** Beside a badge, text needs this much to be read. With less it goes under the badge. */
const MIN_TEXT_WIDTH = 96
/** A control's column can do with this much padding on each side. */
const MIN_PADDING = 8

/** The padding that a control's column gives up before another column leaves. */
export const getSlack = ({ sides, isSized }: Shape): number =>
  isSized ? 0 : sum(sides.map((side) => Math.max(0, side - MIN_PADDING)))

/** A column in the grid that has been measured. */
export interface ShapedColumn extends Shape {
  id: string
  index: number
  head: HTMLElement
  isControl: boolean
}

export const isSqueezed = ({ head, need }: ShapedColumn): boolean => outerWidth(head) < need - 1

/** If the columns that stay need more than there is, cut text takes the loss, or else all that can. */
function findFloors(columns: ShapedColumn[], room: number): number[] | undefined {
  const loss = sum(columns.map(({ need }) => need)) - room
  if (loss <= 1) return columns.map(({ need }) => need)
  const gives = columns.map(({ give }) => give)
  const shares =
    sum(gives) >= loss - 1
      ? gives
      : columns.map(({ need, least }) => Math.max(0, need - Math.max(least, MIN_WIDTH)))
  if (sum(shares) < loss - 1) return
  return columns.map(({ need }, i) => need - (shares[i]! * loss) / sum(shares))
}

/**
 * Has an automatic layout place the columns as the fit has reckoned them. By itself it takes the room
 * for one long text from all its neighbours, and gives text with an ellipsis either all or nothing.
 * `unmeasured` is the width of the grid's other columns, and `hasShares` whether some take percentages.
 */
export function shapeColumns(
  grid: Grid,
  columns: ShapedColumn[],
  unmeasured: number,
  hasShares: boolean,
): Rule[] {
  const hostIds = new Set(grid.layout.folded.values())
  const hasWishes = columns.some(({ hasWish }) => hasWish)
  const isAtRisk = columns.some(({ givingWay, need, most }) => givingWay || need !== most)
  const padded = columns.filter((column) => column.isControl && getSlack(column))
  if (!isAtRisk && !hasShares && !hasWishes && !hostIds.size && !padded.length) return []

  const spacing = outerWidth(grid.element) - sum(grid.heads.map(outerWidth))
  const room = roomFor(grid) - spacing - unmeasured
  const isCramped = sum(columns.map(({ most }) => most)) > room
  const trimmed = sum(columns.map(({ need }) => need)) > room + 1 ? padded : []
  const floors = findFloors(columns, room + sum(trimmed.map(getSlack)))
  const cut = columns.filter(
    ({ givingWay, most, least }, i) =>
      givingWay === 'cut' && isCramped && most > (floors?.[i] ?? least),
  )

  return columns.flatMap((column, i) => {
    const { id, index, head, need, most, least, frame, isSized, givingWay } = column
    const rules: Rule[] = []
    const setWidth = (width: string): unknown =>
      !isSized && !hasShares && rules.push([[head], { width }])

    if (trimmed.includes(column)) {
      const padding = column.sides.map((side) => `${Math.min(side, MIN_PADDING)}px`)
      return [
        [
          [head, ...findCells(grid, index)],
          { 'padding-left': padding[0]!, 'padding-right': padding[1]! },
        ],
      ]
    }
    const floor = floors?.[i] ?? (givingWay && least)
    const isStarved = !floor || (floor < need && floor - least < MIN_TEXT_WIDTH)
    if (floor) rules.push([[head], { 'min-width': `${floor - frame}px` }])
    if (givingWay === 'drawn') {
      rules.push([findCells(grid, index), { 'max-width': '0', overflow: 'hidden' }])
    } else if (cut.includes(column)) {
      rules.push(...squeeze(findCells(grid, index), isStarved))
      // With a width it gets what the others do not need, and only a percentage outranks their wishes.
      setWidth(hasWishes ? `${100 / cut.length}%` : `${most - frame}px`)
    }
    // What has folded into a column asks for no width, and makes the best use of spare room.
    if (hostIds.has(id) && floors) setWidth(`${100 / hostIds.size}%`)
    return rules
  })
}
