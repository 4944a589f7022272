import type { Model } from '../model/createModel'
import { hasHeaderRenderer } from '../model/hasHeaderRenderer'
import type { HostHeader } from '../model/types/host'

/** A collapsed column in the details header row. */
export interface HeaderEntry {
  header: HostHeader
  label: string
  /** Whether its header is only text, and so brings no control of its own. */
  isPlain: boolean
  /** For a column that can sort. `name` says what the sort is, or what the button does. */
  sort?: { name: string; glyph: string; onClick: (event: unknown) => void }
  /** For a column that filters the table. */
  clearFilter?: { text: string; onClick: () => void }
}

export interface HeadersDescription {
  /** One line on how collapsed columns sort and filter the table, or an invitation to. */
  summary: string
  /** Whether any does. */
  isActive: boolean
  entries: HeaderEntry[]
}

const SORT_GLYPHS = { asc: '↑', desc: '↓', none: '↕' }

/** What the details header row shows. With `hasOwnMarkup`, the app may give any column a control. */
export function describeHeaders({ table }: Model, hasOwnMarkup: boolean): HeadersDescription {
  const {
    headerRow,
    sortedBy = (label: string, isDescending: boolean) =>
      `Sorted by ${label}, ${isDescending ? 'descending' : 'ascending'}`,
    filteredBy = (label: string) => `Filtered by ${label}`,
    sortBy = (label: string) => `Sort by ${label}`,
    clearFilter = (label: string) => `Clear ${label} filter`,
  } = table.options.detailsStrings ?? {}
  const sorts: string[] = []
  const filters: string[] = []

  const entries = table.getDetailsHeaders().flatMap((header): HeaderEntry[] => {
    const { column } = header
    const label = column.getDetailsLabel()
    const direction = column.getIsSorted?.()
    const sorted = direction && sortedBy(label, direction === 'desc')
    const isFiltered = column.getIsFiltered?.()
    if (sorted) sorts.push(sorted)
    if (isFiltered) filters.push(filteredBy(label))

    const isPlain = !hasHeaderRenderer(table, column)
    const canSort = column.getCanSort?.()
    if (isPlain && !canSort && !isFiltered && !(hasOwnMarkup && column.getCanFilter?.())) return []
    return [
      {
        header,
        label,
        isPlain,
        sort: canSort
          ? {
              name: sorted || sortBy(label),
              glyph: SORT_GLYPHS[direction || 'none'],
              onClick: (event) => column.getToggleSortingHandler?.()?.(event),
            }
          : undefined,
        clearFilter: isFiltered
          ? { text: clearFilter(label), onClick: () => column.setFilterValue?.(undefined) }
          : undefined,
      },
    ]
  })

  const active = [...sorts, ...filters]
  const mayFilter = hasOwnMarkup || entries.some(({ isPlain }) => !isPlain)
  const invitation = headerRow ?? `Sort${mayFilter ? ' and filter' : ''} by other columns`
  return { summary: active.join(' · ') || invitation, isActive: active.length > 0, entries }
}
