import type { FitState, Need } from './fitState'

/** Content that has come and gone this often, at short intervals, is taken to be there to stay. */
const MAX_FLICKERS = 3
const FLICKER_MS = 1000

/** Less than this is rounding. */
const TOLERANCE = 0.5

const isTemporary = (need: Need): boolean => need.width > need.lasting + TOLERANCE

/** Whether a column is wider for something that may go again, such as an editor. */
export const isSomeTemporary = (state: FitState | undefined): boolean =>
  !!state && [...state.needs.values()].some(isTemporary)

/**
 * How a new measurement counts against the old.
 * - `'afresh'`: it replaces it.
 * - `'lasting'`: it can only raise it, as on a new page of rows.
 * - `'temporary'`: it raises it until the column is measured again.
 */
type Reading = 'afresh' | 'lasting' | 'temporary'

function getReading({ changes, flicker }: FitState, id: string, old: Need): Reading {
  if (changes.reset.includes(id)) return 'afresh'
  // An editor is still an editor after a key has changed its value.
  if (changes.isUserInside && isTemporary(old)) return 'temporary'
  if (changes.isRoomChanged) return 'afresh'
  const isFlickering =
    !changes.isUserInside &&
    flicker.count >= MAX_FLICKERS &&
    changes.time - flicker.time < FLICKER_MS
  return changes.newValues.includes(id) || isFlickering ? 'lasting' : 'temporary'
}

function updateNeed(old: Need, width: number, reading: Reading): Need {
  if (reading === 'afresh') return { width, lasting: width }
  const most = Math.max(old.lasting, width)
  return { width: most, lasting: reading === 'lasting' ? most : old.lasting }
}

/** The state once some columns have been measured to need `widths`. */
export function afterMeasuring(state: FitState, widths: ReadonlyMap<string, number>): FitState {
  const { changes } = state
  const needs = new Map(state.needs)
  const stale = new Set(state.stale)
  const shrunk = new Set(state.shrunk)
  const measured = new Set([...state.measured, ...widths.keys()])
  let { held, flicker } = state
  let hasSomethingGone = false

  for (const [id, width] of widths) {
    const old = needs.get(id) ?? { width: 0, lasting: 0 }
    const reading = getReading(state, id, old)
    const need = updateNeed(old, width, reading)
    needs.set(id, need)
    if (need.width <= width) {
      stale.delete(id)
      shrunk.delete(id)
    } else shrunk.add(id)
    hasSomethingGone ||= isTemporary(old) && need.width < old.width - TOLERANCE

    const hasGrownInUse =
      !changes.isRoomChanged && changes.inUse.includes(id) && need.width > old.width + TOLERANCE
    if (held?.id === id) {
      if (need.width <= held.need + TOLERANCE) held = undefined
    } else if (hasGrownInUse) {
      held = { id, need: old.width, width: changes.width }
    }
  }

  let outdated = [...state.outdated]
  if (hasSomethingGone) {
    // What has gone from the grid, such as a row's editors, may have gone from collapsed columns too.
    const temporary = [...needs.keys()].filter((id) => isTemporary(needs.get(id)!))
    outdated = [...outdated, ...temporary]
    for (const id of temporary) shrunk.add(id)
    const isSoon = changes.time - flicker.time < FLICKER_MS
    flicker = { count: isSoon ? flicker.count + 1 : 0, time: changes.time }
  }
  return {
    ...state,
    needs,
    minWidths: hasSomethingGone ? new Map() : state.minWidths,
    held,
    flicker,
    stale,
    shrunk,
    outdated: new Set(outdated.filter((id) => !measured.has(id))),
    measured,
    page: 'behind',
  }
}
