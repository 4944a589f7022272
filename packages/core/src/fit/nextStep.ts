import { collapseOrder } from './collapseOrder'
import { fitColumns } from './fitColumns'
import type { FitState } from './fitState'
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
export function findHopeless(
  { toMeasure, needs }: FitState,
  { columns, space }: FitTable,
): Set<string> {
  const atTheirLeast = columns.map((column) => {
    const { id, width, declaredWidth = 0, cuttable = 0 } = column
    const atLeast = Math.max(declaredWidth, needs.get(id)?.atLeast ?? 0)
    return toMeasure.has(id) && atLeast < width
      ? { ...column, width: atLeast, cuttable: Math.max(0, cuttable - (width - atLeast)) }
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
  return [...likely, ...(next ?? [])].map(({ id }) => id)
}

/**
 * What a fit does next. `rendered` are the columns in the grid now, probes and toggles included.
 *
 * Each column is probed at most once and measured at most once, and each overflow that measuring
 * does not explain takes a column out. So a fit of n columns ends within 3n + 2 renders, whatever
 * the cells do. Most take one or none.
 */
export function nextStep(state: FitState, table: FitTable, rendered: string[]): Step {
  const ids = rendered.filter((id) => state.toMeasure.has(id))
  if (ids.length) return { type: 'measure', ids }
  const contenders = findContenders(state, table)
  if (contenders.length) return { type: 'probe', ids: contenders }
  if (state.page === 'behind') return { type: 'render' }
  return { type: state.page === 'unchecked' ? 'check' : 'stop' }
}
