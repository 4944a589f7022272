import type { Model } from './types/model'
import { readOption } from './settings'
import type { HostRow, HostTable } from './types/host'
import type { DetailsExpandedState } from './types/options'
import { warnOnce } from './warnOnce'

/** Restored state can be anything, such as the `null` of an empty `localStorage`. That opens no row. */
export function toExpandedState(table: HostTable, state: unknown): DetailsExpandedState {
  if (state === true || (state && typeof state === 'object' && !Array.isArray(state))) {
    return state as DetailsExpandedState
  }
  if (process.env.NODE_ENV !== 'production' && state !== undefined) {
    const found = state === null ? 'null' : Array.isArray(state) ? 'an array' : `a ${typeof state}`
    warnOnce(
      table,
      `state.detailsExpanded must be true or an object of row ids, but is ${found}. All rows count as closed.`,
    )
  }
  return {}
}

export const getExpandedState = ({ table, getState }: Model): DetailsExpandedState =>
  toExpandedState(table, getState('detailsExpanded'))

/** Compares with `true`, since a row's id may be the name of something that objects inherit. */
const isOpenById = (state: DetailsExpandedState, { id }: HostRow): boolean =>
  state !== true && state[id] === true

/**
 * Whether a row has anything to show, by `getRowCanExpandDetails`. A row that was opened by its id,
 * or has a cell in use, has: emptying its last field must not close it under the user's hand.
 */
export function hasDetails(model: Model, row: HostRow): boolean {
  const getRowCanExpand = readOption(model.table, 'getRowCanExpandDetails')
  return (
    !getRowCanExpand ||
    !!getRowCanExpand(row) ||
    isOpenById(getExpandedState(model), row) ||
    !!model.getInputs().heldCells?.has(row.id)
  )
}

/** Whether `state` opens a row. `true` opens those that have details. */
export const isOpenIn = (model: Model, state: DetailsExpandedState, row: HostRow): boolean =>
  state === true ? hasDetails(model, row) : isOpenById(state, row)
