import { distrust } from './distrust'
import { fitColumns } from './fitColumns'
import { isChoosing, type FitState } from './fitState'
import { keyOf, toId } from './keyOf'
import { pushOut } from './pushOut'
import type { FitTable } from './types'

/**
 * The state once the page has been checked. The columns' sum can fall short: the rows may be others,
 * a declared width may be too small, and a group's header may ask for more. What the table really
 * takes has the last word.
 *
 * `takenWidth` is given if the columns overflow. With `isCramped`, a value spills out of its cell, or a
 * row is much taller than those of the choice.
 */
export function afterChecking(
  state: FitState,
  getTable: () => FitTable,
  takenWidth: number | undefined,
  isCramped: boolean,
): FitState {
  const settled: FitState = { ...state, page: 'settled' }
  if (takenWidth === undefined && !isCramped) return settled
  const table = getTable()
  const { columns, space } = table
  const collapsed = fitColumns(columns, space)
  const shown = columns.filter(({ id }) => !collapsed.has(id))

  // A declared width has been believed, whatever the cells.
  const suspects = shown.filter(
    ({ id, declaredWidth }) =>
      !state.measured.includes(id) &&
      (!isChoosing(state) || state.outdated.has(id) || declaredWidth !== undefined),
  )
  if (suspects.length) return distrust(state, suspects.map(toId))
  if (takenWidth === undefined) return settled
  if (!isChoosing(state)) return pushOut(settled, table, new Map([[keyOf(shown), takenWidth]]))

  const minWidths = new Map(state.minWidths).set(keyOf(shown), takenWidth)
  const canOneLeave = fitColumns(columns, { ...space, minWidths }).size > collapsed.size
  return canOneLeave ? { ...state, minWidths, page: 'behind' } : settled
}
