import type { FitState, MeasuredNeed, Need } from './fitState'

/** Content that has come and gone this often, at short intervals, is taken to be there to stay. */
const MAX_FLICKERS = 3
export const FLICKER_MS = 1000

/** Less than this is rounding. */
export const TOLERANCE = 0.5

/** Whether a column is wider for something that may go again, such as an editor. */
export const isTemporary = (need: Need): boolean => need.width > need.lasting + TOLERANCE

function getWidths(
  { changes, flicker }: FitState,
  id: string,
  old: Need,
  { usual, tight }: MeasuredNeed,
): Pick<Need, 'width' | 'lasting'> {
  const { cause, isUserInside } = changes
  // It keeps the width that it had, but gets no less than two lines need, and no more than is usual.
  const kept = Math.min(Math.max(old.lasting, tight), usual)
  const raised = Math.max(old.lasting, tight)

  // A column that came back at a tight width would be likely to leave again on the next page.
  const isComingBack = cause === 'rows' && changes.collapsed?.includes(id)
  if (changes.reset.includes(id) || isComingBack) return { width: usual, lasting: usual }
  if (cause === 'rows') return { width: kept, lasting: kept }
  // What a column gains by an edit may be its editor's, which will close.
  if (cause === 'edit') return { width: kept, lasting: Math.min(old.lasting, kept) }
  if (isUserInside && isTemporary(old)) return { width: raised, lasting: old.lasting }
  if (cause === 'room') return { width: usual, lasting: usual }

  const isFlickering =
    !isUserInside && flicker.count >= MAX_FLICKERS && changes.time - flicker.time < FLICKER_MS
  const isThereToStay = changes.newValues.includes(id) || isFlickering
  return { width: raised, lasting: isThereToStay ? raised : old.lasting }
}

/** How a new measurement of a column counts against the old. */
export function updateNeed(state: FitState, id: string, measured: MeasuredNeed): Need {
  const old = state.needs.get(id)
  const { usual } = measured
  const widths = old ? getWidths(state, id, old, measured) : { width: usual, lasting: usual }
  return { ...measured, ...widths, atLeast: Math.min(widths.width, usual) }
}
