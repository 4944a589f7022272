import { CAUSES, type Changes, type FitState, type Grown, type Need } from './fitState'

/** A change of width this small is a scrollbar that has come or gone, and none of the user's. */
const SCROLLBAR_WIDTH = 20

/** A fit is cut short when its table is hidden, as by Suspense. The next one takes up its work. */
function addUnfinished(changes: Changes, last: FitState | undefined): Changes {
  if (!last || last.page === 'settled') return changes
  const { cause, reset, newValues } = last.changes
  return {
    ...changes,
    cause: CAUSES.find((each) => each === changes.cause || each === cause)!,
    canWait: false,
    reset: [...changes.reset, ...reset.filter((id) => !last.measured.has(id))],
    newValues: [
      ...changes.newValues,
      ...newValues.filter((id) => last.changedSinceMeasured.has(id)),
    ],
  }
}

/** The least that a column can need after these changes. */
function getAtLeast(id: string, need: Need, changes: Changes): number {
  const { cause, reset, newHeaders, newValues, notShrunk, newContent, disturbed } = changes
  if (reset.includes(id) || newHeaders?.includes(id)) return 0
  const usual = changes.usualAtLeast?.get(id)
  if (usual !== undefined) return Math.min(need.width, Math.max(need.empty, usual))
  if (![...newValues, ...newContent, ...disturbed].includes(id)) return need.atLeast
  // In other records, and in cells that have been seen to change, there may be more than the values.
  const goesByValues =
    need.showsOnlyValues || (cause !== 'rows' && ![...newContent, ...disturbed].includes(id))
  return Math.min(need.atLeast, goesByValues && notShrunk?.includes(id) ? need.tight : need.empty)
}

function inheritNeed(id: string, need: Need, changes: Changes): Need {
  // A column keeps a tight width only from page to page. In other room, the table is as if new.
  const usual = changes.cause === 'room' ? need.usual : 0
  return {
    ...need,
    width: Math.max(need.width, usual),
    lasting: need.width < usual ? usual : need.lasting,
    atLeast: getAtLeast(id, need, changes),
  }
}

const isStillGrown = (grown: Grown, { width, cause }: Changes): boolean =>
  Math.abs(grown.width - width) <= SCROLLBAR_WIDTH && (grown.wasDragged || cause !== 'rows')

/** The state that a fit starts in: what the last one knew, less what has changed since. */
export function beginFit(last: FitState | undefined, latest: Changes): FitState {
  const changes = addUnfinished(latest, last)
  const { cause, reset, newValues, newHeaders = [], newContent, disturbed, declared } = changes
  const needs = new Map(
    [...(last?.needs ?? [])].map(([id, need]) => [id, inheritNeed(id, need, changes)]),
  )
  const newlyChanged = [...newValues, ...newHeaders, ...newContent]
  const changed = new Set([...(last?.changedSinceMeasured ?? []), ...reset, ...newlyChanged])

  // Live values bring no column back, or it would come and go with every update.
  const mayBringBack = cause === 'room' || (cause !== 'content' && !changes.canWait)
  // A declared width is believed until an overflow shows it to be too small.
  const goesByMeasuring = (id: string): boolean =>
    (needs.get(id)?.width ?? 0) > (declared.get(id) ?? -1)
  const toMeasure = [...(mayBringBack ? changed : reset), ...disturbed].filter(goesByMeasuring)

  const areMinWidthsStale = !!last?.areMinWidthsStale || newlyChanged.length > 0
  const keepsMinWidths = last && !reset.length && !(mayBringBack && areMinWidthsStale)
  const minWidths = keepsMinWidths ? last.minWidths : new Map<string, number>()

  return {
    changes,
    needs,
    minWidths,
    areMinWidthsStale: areMinWidthsStale && minWidths.size > 0,
    grown: last?.grown && isStillGrown(last.grown, changes) ? last.grown : undefined,
    flicker: last?.flicker ?? { count: 0, time: 0 },
    changedSinceMeasured: changed,
    toMeasure: new Set(toMeasure),
    measured: new Set(),
    page: 'behind',
  }
}
