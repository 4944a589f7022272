import { sum } from '../../fit/sum'
import { outerWidth, roomFor } from '../grid/box'
import type { Grid } from '../grid/readGrid'
import type { ColumnSize, TableFacts } from './columnSize'

/** A column that has been squeezed to less than this is of no use. */
const MIN_WIDTH = 48
/** A title is not made narrower than this, if it can use that much. */
export const MIN_TITLE_WIDTH = 120

/** The width that the measured columns have between them. */
export function readRoom(grid: Grid, { reservedWidth }: TableFacts): number {
  const spacing = outerWidth(grid.element) - sum(grid.heads.map(outerWidth))
  return roomFor(grid) - spacing - reservedWidth
}

const narrowest = ({ least, minContent }: ColumnSize): number =>
  Math.min(least, Math.max(minContent, MIN_WIDTH))

/** The ways to save room, the mildest first. Each gives the width down to which a column may go. */
const FLOORS: ((column: ColumnSize) => number)[] = [
  // Text with an ellipsis is cut.
  ({ need, cuttable }) => need - cuttable,
  // Words take two lines, then four, then any number.
  ({ tight, cuttable }) => tight - cuttable,
  ({ least }) => least,
  narrowest,
  // The title breaks inside its words.
  (column) => Math.min(narrowest(column), column.isTitle ? MIN_TITLE_WIDTH : Infinity),
]

/**
 * The width to guarantee each column: its need, or if there is less room than that, what the first way
 * that saves enough leaves it. If none does there is no answer, and the container scrolls.
 */
export function shareRoom(columns: ColumnSize[], room: number): number[] | undefined {
  const loss = sum(columns.map(({ need }) => need)) - room
  if (loss <= 0) return columns.map(({ need }) => need)
  const savings = FLOORS.map((getFloor) =>
    columns.map((column) => Math.max(0, column.need - getFloor(column))),
  ).find((each) => sum(each) >= loss - 0.5)
  const share = savings && Math.min(1, loss / sum(savings))
  return savings && columns.map(({ need }, i) => need - savings[i]! * share!)
}
