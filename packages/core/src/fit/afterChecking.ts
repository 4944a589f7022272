import { fitColumns } from './fitColumns'
import type { FitState } from './fitState'
import { keyOf } from './keyOf'
import type { FitTable } from './types'

/**
 * The state once the page has been checked. `takenWidth` is given if the columns overflow. Their
 * sum can fall short: content may have grown, a declared width may be too small, and a group's
 * header may ask for more. What the table really takes has the last word.
 */
export function afterChecking(
  state: FitState,
  { columns, space }: FitTable,
  takenWidth: number | undefined,
): FitState {
  if (takenWidth === undefined) return { ...state, page: 'settled' }
  const collapsed = fitColumns(columns, space)
  const shown = columns.filter(({ id }) => !collapsed.has(id))

  // When the room changes, measured columns are brought up to date before they are rendered.
  const suspects = shown.filter(
    ({ id, declaredWidth }) =>
      !state.measured.has(id) && (state.changes.cause !== 'room' || declaredWidth !== undefined),
  )
  if (suspects.length) {
    const ids = suspects.map(({ id }) => id)
    return { ...state, toMeasure: new Set([...state.toMeasure, ...ids]) }
  }

  const minWidths = new Map(state.minWidths).set(keyOf(shown), takenWidth)
  const canOneLeave = fitColumns(columns, { ...space, minWidths }).size > collapsed.size
  return canOneLeave ? { ...state, minWidths, page: 'behind' } : { ...state, page: 'settled' }
}
