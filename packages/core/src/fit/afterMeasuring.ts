import type { FitState, Grown, MeasuredNeed, Need } from './fitState'
import { FLICKER_MS, isTemporary, TOLERANCE, updateNeed } from './updateNeed'

export const isSomeTemporary = (state: FitState | undefined): boolean =>
  !!state && [...state.needs.values()].some(isTemporary)

/** The column that has grown under the user's hand, if there is one. */
function findGrown(before: FitState, needs: ReadonlyMap<string, Need>): Grown | undefined {
  const { cause, inUse, dragged = [], width } = before.changes
  const isWiderThan = (id: string, need = Infinity): boolean =>
    (needs.get(id)?.width ?? 0) > need + TOLERANCE
  const { grown } = before
  const pointed = cause === 'edit' || cause === 'content' ? inUse : []
  const id = [...dragged, ...pointed].find((it) => isWiderThan(it, before.needs.get(it)?.width))
  if (id !== undefined && id !== grown?.id)
    return { id, need: before.needs.get(id)!.width, width, wasDragged: dragged.includes(id) }
  return grown && isWiderThan(grown.id, grown.need) ? grown : undefined
}

/** What has gone from the grid, such as a row's editors, may have gone from collapsed columns too. */
function afterSomethingHasGone(state: FitState): FitState {
  const { flicker, changes } = state
  const needs = new Map(state.needs)
  const toMeasure = new Set(state.toMeasure)
  for (const [id, need] of needs) {
    if (!isTemporary(need) || state.measured.has(id)) continue
    needs.set(id, { ...need, atLeast: 0 })
    toMeasure.add(id)
  }
  const count = changes.time - flicker.time < FLICKER_MS ? flicker.count + 1 : 0
  return {
    ...state,
    needs,
    toMeasure,
    minWidths: new Map(),
    flicker: { count, time: changes.time },
  }
}

/** The state once some columns have been measured. */
export function afterMeasuring(
  state: FitState,
  results: ReadonlyMap<string, MeasuredNeed>,
): FitState {
  const needs = new Map(state.needs)
  const changed = new Set(state.changedSinceMeasured)
  let hasSomethingGone = false

  for (const [id, result] of results) {
    const old = needs.get(id)
    const need = updateNeed(state, id, result)
    needs.set(id, need)
    // A live value that has got shorter leaves its column too wide, which a later fit must mend.
    if (need.width <= need.usual) changed.delete(id)
    else changed.add(id)
    hasSomethingGone ||= !!old && isTemporary(old) && need.width < old.width - TOLERANCE
  }

  const next: FitState = {
    ...state,
    needs,
    grown: findGrown(state, needs),
    changedSinceMeasured: changed,
    toMeasure: new Set([...state.toMeasure].filter((id) => !results.has(id))),
    measured: new Set([...state.measured, ...results.keys()]),
    page: 'behind',
  }
  return hasSomethingGone ? afterSomethingHasGone(next) : next
}
