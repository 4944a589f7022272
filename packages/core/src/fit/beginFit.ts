import type { Adaptation, FitState, FitTask } from './fitState'

const AS_CHOSEN: Adaptation = { needs: new Map(), pushedOutIds: [], isTemporary: false, returns: 0 }

const NOTHING_KNOWN: Omit<FitState, 'task'> = {
  needs: new Map(),
  outdated: new Set(),
  minWidths: new Map(),
  areMinWidthsStale: false,
  adaptation: AS_CHOSEN,
  toMeasure: new Set(),
  measured: [],
  page: 'behind',
}

/** A choice goes by the latest measurements, and measures whatever has changed since. */
function beginChoice(state: FitState): FitState {
  const { reset, declared } = state.task
  const needs = new Map([...state.needs, ...state.adaptation.needs])
  for (const [id, need] of needs) if (reset.includes(id)) needs.set(id, { ...need, empty: 0 })
  // A declared width is believed until an overflow shows it to be too small.
  const goesByMeasuring = (id: string): boolean =>
    (needs.get(id)?.usual ?? 0) > (declared.get(id) ?? -1)
  return {
    ...state,
    needs,
    minWidths: state.areMinWidthsStale ? new Map() : state.minWidths,
    areMinWidthsStale: false,
    adaptation: AS_CHOSEN,
    toMeasure: new Set([...state.outdated].filter(goesByMeasuring)),
  }
}

/** The state with the chosen columns again, and nothing known of the rows that are in the table now. */
export const backToChoice = (state: FitState): FitState => ({
  ...state,
  outdated: new Set([...state.outdated, ...state.adaptation.needs.keys()]),
  adaptation: AS_CHOSEN,
})

/** The state that a fit starts in: what the last one knew, less what has changed since. */
export function beginFit(last: FitState | undefined, task: FitTask): FitState {
  const known = last ?? NOTHING_KNOWN
  const state: FitState = {
    ...known,
    task,
    outdated: new Set([...known.outdated, ...task.outdated]),
    areMinWidthsStale: known.areMinWidthsStale || task.outdated.length > 0,
    toMeasure: new Set(),
    measured: [],
    page: 'behind',
  }
  if (task.cause === 'choice') return beginChoice(state)
  if (task.cause === 'rows') return backToChoice(state)
  // Only measuring tells whether an editor has gone.
  const { isTemporary, needs } = state.adaptation
  return isTemporary ? { ...state, toMeasure: new Set(needs.keys()) } : state
}
