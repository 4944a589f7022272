import { sum } from '../../fit/sum'
import { outerWidth, roomFor } from '../grid/box'
import type { Grid } from '../grid/readGrid'
import type { ColumnSize, TableFacts } from './columnSize'

/** A column that has been squeezed to less than this is of no use. */
const MIN_WIDTH = 48
/** A title is not broken inside its words to be narrower than this. */
export const MIN_TITLE_WIDTH = 120

/** The width that the measured columns have between them. */
export function readRoom(grid: Grid, { reservedWidth }: TableFacts): number {
  const spacing = outerWidth(grid.element) - sum(grid.heads.map(outerWidth))
  return roomFor(grid) - spacing - reservedWidth
}

/**
 * The width to guarantee each column: its need. If the columns that stay need more than there is, the
 * loss goes to text with an ellipsis; or else to all text that can wrap; or else the title breaks inside
 * its words too. If even that is not enough there is no answer, and the container scrolls.
 */
export function shareRoom(columns: ColumnSize[], room: number): number[] | undefined {
  const loss = sum(columns.map(({ need }) => need)) - room
  if (loss <= 1) return columns.map(({ need }) => need)
  const byCutting = columns.map(({ cuttable }) => cuttable)
  const byWrapping = columns.map(({ need, minContent }) =>
    Math.max(0, need - Math.max(minContent, MIN_WIDTH)),
  )
  const byBreaking = columns.map(({ need, isTitle }, i) =>
    Math.max(byWrapping[i]!, isTitle ? need - MIN_TITLE_WIDTH : 0),
  )
  const savings = [byCutting, byWrapping, byBreaking].find((each) => sum(each) >= loss - 1)
  return savings && columns.map(({ need }, i) => need - (savings[i]! * loss) / sum(savings))
}
