import { backToChoice } from './beginFit'
import { isChoosing, type FitState, type Need } from './fitState'
import { pushOut, TOLERANCE } from './pushOut'
import type { FitTable } from './types'

/** Content that has come and gone this often by itself is taken to be there to stay. */
const MAX_RETURNS = 3

type Results = ReadonlyMap<string, Need>

/** Other rows than those of the choice have been measured, or other content in them. */
function adapt(state: FitState, table: FitTable, results: Results): FitState {
  const { adaptation, task } = state
  const { needs, isTemporary } = adaptation
  const returns = task.pointedIds.length ? 0 : adaptation.returns
  const hasShrunk = ([id, { usual }]: [string, Need]): boolean =>
    usual < (needs.get(id)?.usual ?? 0) - TOLERANCE
  if (isTemporary && [...results].some(hasShrunk)) {
    // What has gone from the grid may have gone from the columns that left too, so all get another try.
    const back = backToChoice(state)
    return { ...back, adaptation: { ...back.adaptation, returns: returns + 1 } }
  }
  const next = {
    ...adaptation,
    needs: new Map([...needs, ...results]),
    isTemporary: isTemporary || (task.cause === 'cells' && returns < MAX_RETURNS),
    returns,
  }
  const measured = [...state.measured, ...results.keys()]
  return pushOut({ ...state, adaptation: next, measured }, table)
}

/** The state once some columns have been measured. `table` is as it was before that. */
export function afterMeasuring(state: FitState, table: FitTable, results: Results): FitState {
  const isNotMeasured = (id: string): boolean => !results.has(id)
  const next: FitState = {
    ...state,
    outdated: new Set([...state.outdated].filter(isNotMeasured)),
    toMeasure: new Set([...state.toMeasure].filter(isNotMeasured)),
    page: 'behind',
  }
  if (isChoosing(state)) {
    const measured = [...state.measured, ...results.keys()]
    return { ...next, measured, needs: new Map([...state.needs, ...results]) }
  }
  // A column that no choice has seen, such as the toggle's in a table that fitted, has a need from now on.
  const firsts = [...results].filter(([id]) => !state.task.declared.has(id))
  return { ...adapt(next, table, results), needs: new Map([...firsts, ...state.needs]) }
}
