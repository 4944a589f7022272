import type { FitState } from './fitState'

/** Once to choose it, once more if toggles appear in its cells, and again if those load late. */
const MAX_MEASUREMENTS = 3

/** The state in which these columns must be measured. Nothing else has a fit measure one twice. */
export function distrust(state: FitState, ids: string[]): FitState {
  const mayRepeat = (id: string): boolean =>
    state.measured.filter((each) => each === id).length < MAX_MEASUREMENTS
  return { ...state, toMeasure: new Set([...state.toMeasure, ...ids.filter(mayRepeat)]) }
}
