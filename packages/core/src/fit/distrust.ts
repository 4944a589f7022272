import type { FitState } from './fitState'

/** The state in which these columns must be measured afresh, even if this fit has done so before. */
export function distrust(state: FitState, ids: string[]): FitState {
  return {
    ...state,
    changes: { ...state.changes, reset: [...state.changes.reset, ...ids] },
    toMeasure: new Set([...state.toMeasure, ...ids]),
    measured: new Set([...state.measured].filter((id) => !ids.includes(id))),
  }
}
