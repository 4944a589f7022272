import type { Model } from '../model/types/model'
import { hasHeaderRenderer } from '../tanstack/hasHeaderRenderer'
import { hasSorting } from '../tanstack/hasSorting'
import type { HostColumn, HostHeader } from '../model/types/host'
import { getRenderedColumns } from '../model/getRenderedColumns'
import { readOption } from '../model/settings'
import { headerRowStyle } from './inlineStyles'
import type { HeaderContent } from './readHeaderList'

/** A collapsed column in the details header row. */
export interface HeaderEntry {
  header: HostHeader
  label: string
  /** Whether to render the app's markup: the row's children, or else the column's `header`. */
  showsOwn: boolean
  /** Whether its label is to stand first, since nothing else in it names the column. */
  showsLabel: boolean
  /** Whether it has turned out to offer nothing: no sort, no filter and no other control. */
  isEmpty: boolean
  /** Our button, for a column that can sort and has none of its own. `name` is for screen readers. */
  sort?: { name: string; glyph: string; onClick: (event: unknown) => void }
  /** For a column that filters the table. */
  clearFilter?: { text: string; onClick: () => void }
}

export interface HeadersDescription {
  /** The text of its button, such as "Sorted by City, ascending" or "Sort by other columns". */
  summary: string
  /** Whether a collapsed column sorts or filters the table now. */
  isActive: boolean
  /** Whether it has nothing to tell or to offer, and so is hidden. */
  isEmpty: boolean
  entries: HeaderEntry[]
}

/** How the details header row is being rendered. */
export interface HeaderRowState {
  /** Whether the app renders each header by children, and so may give any column a control. */
  hasOwnMarkup: boolean
  isOpen?: boolean
  /** Whether to say nothing of filters, which the app shows elsewhere. */
  hideFilters?: boolean
  /** From `readHeaderList`, once the row has been rendered. */
  reading?: string
}

const isBlank = (value: unknown): boolean =>
  Array.isArray(value) ? value.every(isBlank) : (value ?? '') === ''

/** Apps leave empty values in their filter state. */
const isFilterSet = (column: HostColumn): boolean =>
  !!column.getIsFiltered?.() && !isBlank(column.getFilterValue?.())

const SORT_GLYPHS = { asc: '↑', desc: '↓', none: '↕' }

/** What the details header row shows. */
export function describeHeaders(
  { table }: Model,
  { hasOwnMarkup, isOpen, hideFilters, reading = '[]' }: HeaderRowState,
): HeadersDescription {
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
  const contents = new Map<string, HeaderContent>(JSON.parse(reading))
  let maySort = false
  let mayFilter = false

  const entries = table.getDetailsHeaders().flatMap((header): HeaderEntry[] => {
    const { column } = header
    const label = column.getDetailsLabel()
    const direction = column.getIsSorted?.()
    const sorted = direction && sortedBy(label, direction === 'desc')
    const isFiltered = !hideFilters && isFilterSet(column)
    const canFilter = !hideFilters && column.getCanFilter?.()
    if (sorted) sorts.push(sorted)
    if (isFiltered) filters.push(filteredBy(label))

    const isPlain = !hasHeaderRenderer(table, column)
    const canSort = hasSorting(table) && !!column.getCanSort?.()
    if (isPlain && !canSort && !isFiltered && !(hasOwnMarkup && canFilter)) return []
    const hasOwn = hasOwnMarkup || !isPlain
    const own = contents.get(column.id)
    // Many apps sort by a click on the header cell, which a collapsed column does not have.
    const needsSort = canSort && (!hasOwn || own?.hasSort === false)
    // Markup with no control, such as a `<div onClick>` with arrows, would only repeat our button.
    // It is mounted while the row is closed, so that a control that comes later is found.
    const isOnlyWords = !hasOwn || own?.hasControl === false
    const showsOwn = hasOwn && !(isOpen && isOnlyWords)
    const isNamedByOwn =
      showsOwn &&
      (!own || (hasOwnMarkup ? own.text.includes(label.toLowerCase()) : !!own.text.trim()))
    // Nothing tells what is in a closed menu, so one is kept if it could hold a filter.
    const offersNothing = !hasOwn || (own && !(canFilter ? own.hasControl : own.hasOtherControl))
    maySort ||= canSort
    mayFilter ||= !!own?.hasFilter
    return [
      {
        header,
        label,
        showsOwn,
        showsLabel: !needsSort && !isNamedByOwn,
        isEmpty: !canSort && !isFiltered && !!offersNothing,
        sort: needsSort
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
  const offer = maySort
    ? `Sort${mayFilter ? ' and filter' : ''} by`
    : mayFilter
      ? 'Filter by'
      : 'Show'
  const invitation = headerRow ?? `${offer} other columns`
  return {
    summary: active.join(' · ') || invitation,
    isActive: active.length > 0,
    isEmpty: !active.length && entries.every((entry) => entry.isEmpty),
    entries,
  }
}

/** The row's style. With `CollapseStyles`, its height is the same before and after hydration. */
export const getHeaderRowStyle = ({ table }: Model): object | undefined =>
  readOption(table, 'enableCollapseStyles') ? headerRowStyle : undefined

/**
 * The attributes of an empty row that keeps this one's place until the width is known. It lists the
 * positions of the columns that would call for it, and `getCollapseCss` shows it where one collapses.
 */
export function describePendingHeaders(
  { table, getLayout }: Model,
  hideFilters: boolean | undefined,
): object | undefined {
  if (!getLayout().isPending) return
  const positions = getRenderedColumns(table).flatMap((column, i) =>
    (hasSorting(table) && column.getCanSort?.()) || (!hideFilters && isFilterSet(column)) ? i : [],
  )
  return {
    'data-details-pending': positions.join(' '),
    style: { ...headerRowStyle, display: 'none', visibility: 'hidden' },
  }
}
