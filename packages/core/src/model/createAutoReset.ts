import { readOption } from './settings'
import type { Binding, HostTable } from './types/host'

/** An edit changes one field, where another record differs in more. */
function isOtherRecord(before: unknown, after: unknown): boolean {
  if (before === after) return false
  if (!after || typeof before !== 'object') return true
  const changed = Object.entries(before ?? {}).filter(
    ([key, value]) => Object(value) !== value && value !== (after as Record<string, unknown>)[key],
  )
  return changed.length > 1
}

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

    const query = JSON.stringify(
      [
        options.manualPagination && getState('pagination'),
        options.manualSorting && getState('sorting'),
        options.manualFiltering && [getState('columnFilters'), getState('globalFilter')],
      ],
      (_, value) => (typeof value === 'bigint' ? `${value}` : value),
    )
    const previous = lastData
    const isOtherQuery = query !== (lastQuery ?? query)
    lastData = data
    lastQuery = query

    const expanded = getState('detailsExpanded') ?? {}
    const closed = table.initialState.detailsExpanded === true || {}
    if (JSON.stringify(expanded) === JSON.stringify(closed)) return

    // One position may differ altogether and still be an edit, unless it is the only one.
    const replaced =
      previous === data ? 0 : previous.filter((row, i) => isOtherRecord(row, data[i])).length
    if (isOtherQuery || replaced > (previous.length === 1 ? 0 : 1)) table.setDetailsExpanded(closed)
  }
}
