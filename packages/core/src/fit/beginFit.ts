import type { Changes, FitState, Need } from './fitState'

/** A change of width this small is a scrollbar that has come or gone, and none of the user's. */
const SCROLLBAR_WIDTH = 20

/** A fit is cut short when its table is hidden, as by Suspense. The next one takes up its work. */
function addUnfinished(changes: Changes, last: FitState | undefined): Changes {
  if (!last || last.page === 'settled') return changes
  return {
    ...changes,
    isRoomChanged: changes.isRoomChanged || last.changes.isRoomChanged,
    reset: [...changes.reset, ...last.changes.reset.filter((id) => !last.measured.has(id))],
    newValues: [...changes.newValues, ...last.changes.newValues.filter((id) => last.stale.has(id))],
  }
}

/** The state that a fit starts in: what the last one knew, less what has changed since. */
export function beginFit(last: FitState | undefined, latest: Changes): FitState {
  const changes = addUnfinished(latest, last)
  const { reset, newValues, newContent, disturbed, declared, isRoomChanged, width } = changes
  const needs = last?.needs ?? new Map<string, Need>()
  const stale = new Set([...(last?.stale ?? []), ...reset, ...newValues, ...newContent])
  const shorter = newValues.filter((id) => !changes.notShrunk?.includes(id))
  // Paging alone brings no column back, so that they do not jump in and out.
  const due = isRoomChanged ? stale : reset
  // A declared width is believed until an overflow shows it to be too small.
  const isMeasured = (id: string): boolean => (needs.get(id)?.width ?? 0) > (declared.get(id) ?? -1)

  const areMinWidthsStale = !!last?.areMinWidthsStale || newValues.length + newContent.length > 0
  const keepsMinWidths = last && !reset.length && !(isRoomChanged && areMinWidthsStale)
  const minWidths = keepsMinWidths ? last.minWidths : new Map<string, number>()
  const keepsHeld = last?.held && Math.abs(last.held.width - width) <= SCROLLBAR_WIDTH

  return {
    changes,
    needs,
    minWidths,
    areMinWidthsStale: areMinWidthsStale && minWidths.size > 0,
    held: keepsHeld ? last.held : undefined,
    flicker: last?.flicker ?? { count: 0, time: 0 },
    stale,
    shrunk: new Set([...(last?.shrunk ?? []), ...reset, ...shorter, ...newContent, ...disturbed]),
    outdated: new Set([...due, ...disturbed].filter(isMeasured)),
    measured: new Set(),
    page: 'behind',
  }
}
