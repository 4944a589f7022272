import { collapseOrder } from './collapseOrder'
import { fitColumns } from './fitColumns'
import { isChoosing, type FitState } from './fitState'
import { toId } from './keyOf'
import type { FitTable } from './types'

export type Step =
  /** Measure these columns, which are in the grid. */
  | { type: 'measure'; ids: string[] }
  /** Put these collapsed columns in the grid, for as long as it takes to measure them. */
  | { type: 'probe'; ids: string[] }
  /** Show the columns that fit, by what is known. */
  | { type: 'render' }
  /** See whether the table overflows. */
  | { type: 'check' }
  | { type: 'stop' }

/** The columns that would collapse even if each that is to be measured needed the least that it can. */
function findHopeless({ toMeasure, needs }: FitState, { columns, space }: FitTable): Set<string> {
  const atTheirLeast = columns.map((column) => {
    const { id, declaredWidth = 0 } = column
    const width = Math.max(declaredWidth, needs.get(id)?.empty ?? 0)
    return toMeasure.has(id) && width < column.width
      ? { ...column, width, tightWidth: width, cuttable: 0, uncutWidth: undefined }
      : column
  })
  return fitColumns(atTheirLeast, space)
}

/**
 * Of the columns to measure, those that could be the next to return: those that fit by their last widths, and
 * the first that does not but would if it had shrunk.
 */
function findContenders(state: FitState, table: FitTable): string[] {
  const { toMeasure } = state
  const { columns, space } = table
  const hopeless = findHopeless(state, table)
  const doubtful = fitColumns(columns, space)
  const likely = columns.filter(({ id }) => toMeasure.has(id) && !doubtful.has(id))
  const queue = collapseOrder(columns)
    .reverse()
    .filter((unit) => unit.some(({ id }) => doubtful.has(id) && !hopeless.has(id)))
    .map((unit) => unit.filter(({ id }) => toMeasure.has(id)))
  // One further back counts only as the last that could let the toggle go, and the rest in with it.
  const next = likely.length ? queue[0] : queue.find((unit) => unit.length)
  return [...likely, ...(next ?? [])].map(toId)
}

/**
 * What a fit does next. `rendered` are the columns in the grid now, probes and toggles included.
 *
 * It renders only at its start, to probe a column, after measuring one, or after an overflow has
 * taken one out. A column is probed only to be measured, and `distrust` lets that happen three times
 * at most. So a fit of n columns ends within 7n + 1 renders, whatever the cells do. Most take one or none.
 */
export function nextStep(state: FitState, getTable: () => FitTable, rendered: string[]): Step {
  const ids = rendered.filter((id) => state.toMeasure.has(id))
  if (ids.length) return { type: 'measure', ids }
  const contenders =
    isChoosing(state) && state.toMeasure.size ? findContenders(state, getTable()) : []
  if (contenders.length) return { type: 'probe', ids: contenders }
  if (state.page === 'behind') return { type: 'render' }
  return { type: state.page === 'unchecked' ? 'check' : 'stop' }
}
