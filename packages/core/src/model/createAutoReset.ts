import { haveRecordsChanged } from './haveRecordsChanged'
import { readOption } from './settings'
import { stringify } from './stringify'
import type { Binding, HostTable } from './types/host'

/**
 * Returns a check that closes open rows once other records have taken their positions.
 * New `data` alone is no sign of that: typing in a details cell makes new `data` on every key.
 */
export function createAutoReset(table: HostTable, { getState }: Binding): () => void {
  let lastData: readonly unknown[] = []
  let lastQuery: string | undefined

  return () => {
    const { options } = table
    const { data } = options
    const isOn =
      options.autoResetAll ?? readOption(table, 'autoResetDetailsExpanded') ?? !options.getRowId
    if (!isOn) return

    const query = stringify([
      options.manualPagination && getState('pagination'),
      options.manualSorting && getState('sorting'),
      options.manualFiltering && [getState('columnFilters'), getState('globalFilter')],
    ])
    const previous = lastData
    const isOtherQuery = lastQuery !== undefined && query !== lastQuery
    lastData = data
    lastQuery = query

    const closed = table.initialState.detailsExpanded === true ? true : {}
    if (stringify(getState('detailsExpanded') ?? {}) === stringify(closed)) return

    if (isOtherQuery || haveRecordsChanged(previous, data)) table.setDetailsExpanded(closed)
  }
}
