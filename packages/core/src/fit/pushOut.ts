import { fitColumns } from './fitColumns'
import type { FitState } from './fitState'
import type { FitColumn, FitTable } from './types'

/** Less than this is rounding. */
export const TOLERANCE = 0.5

/** Taken off a priority, it puts a column ahead of all others, and keeps the order among its like. */
const HEAD_START = 1e9

/** A column in the grid, with the least width that it accepts on these rows. */
function toLeast({ needs, adaptation, task }: FitState, column: FitColumn): FitColumn {
  const { id, width, declaredWidth, priority, canCollapse } = column
  const [chosen, now] = [needs.get(id), adaptation.needs.get(id)]
  // `width` is less than was measured for a control that gives up its padding.
  const givenUp = Math.max(0, (chosen?.usual ?? 0) - width)
  const hasGrown = (now?.usual ?? 0) > (chosen?.usual ?? width) + TOLERANCE
  return {
    ...column,
    width: Math.max(declaredWidth ?? 0, (now?.least ?? 0) - givenUp),
    uncutWidth: now?.uncutWidth,
    tightWidth: undefined,
    cuttable: 0,
    collapseBelow: 0,
    priority: task.activeIds.includes(id) ? priority - HEAD_START : priority,
    // It would leave from under the user's hand, and come back as soon as that is no longer in it.
    canCollapse: canCollapse && !(hasGrown && task.pointedIds.includes(id)),
  }
}

/**
 * The state in which chosen columns have left until the rest fit these rows. The least important
 * goes first, and one that sorts or filters last. See `FitSpace` for `minWidths`.
 */
export function pushOut(
  state: FitState,
  { columns, space, titleId }: FitTable,
  minWidths?: ReadonlyMap<string, number>,
): FitState {
  const { adaptation, task } = state
  const before = fitColumns(columns, space)
  const after = fitColumns(
    columns.map((column) =>
      before.has(column.id)
        ? { ...column, collapseBelow: Math.max(column.collapseBelow, Number.MAX_VALUE) }
        : { ...toLeast(state, column), isTitle: column.id === titleId },
    ),
    { ...space, width: task.width, minWidths },
  )
  const leaving = [...after].filter((id) => !before.has(id))
  if (!leaving.length) return state
  const pushedOutIds = [...adaptation.pushedOutIds, ...leaving]
  return { ...state, adaptation: { ...adaptation, pushedOutIds }, page: 'behind' }
}
