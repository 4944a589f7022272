import { sum } from '../../fit/sum'
import type { ColumnSize } from './columnSize'

/** A column that has been squeezed to less than this is of no use. */
const MIN_WIDTH = 48

/**
 * The width to guarantee each column: its need. If the columns that stay need more than there is,
 * text with an ellipsis takes the loss, or else all text that can wrap. If even that is not enough
 * there is no answer, and the container scrolls.
 */
export function shareRoom(columns: ColumnSize[], room: number): number[] | undefined {
  const loss = sum(columns.map(({ need }) => need)) - room
  if (loss <= 1) return columns.map(({ need }) => need)
  const byCutting = columns.map(({ cuttable }) => cuttable)
  const byWrapping = columns.map(({ need, minContent }) =>
    Math.max(0, need - Math.max(minContent, MIN_WIDTH)),
  )
  const savings = [byCutting, byWrapping].find((each) => sum(each) >= loss - 1)
  return savings && columns.map(({ need }, i) => need - (savings[i]! * loss) / sum(savings))
}
