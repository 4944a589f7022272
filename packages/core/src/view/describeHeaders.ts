import type { Model } from '../model/createModel'
import { hasHeaderRenderer } from '../model/hasHeaderRenderer'
import { hasSorting } from '../model/hasSorting'
import type { HostHeader } from '../model/types/host'

/** A collapsed column in the details header row. */
export interface HeaderEntry {
  header: HostHeader
  label: string
  /** Whether its header is only text, and so brings no control of its own. */
  isPlain: boolean
  /** Whether its label is to stand first, since nothing else in it names the column. */
  showsLabel: boolean
  /** Whether it has turned out to hold nothing. */
  isEmpty: boolean
  /** For a column that can sort and has no button for it. `name` says what the sort is, or what the button does. */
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

const isBlank = (value: unknown): boolean =>
  Array.isArray(value) ? value.every(isBlank) : (value ?? '') === ''

const SORT_GLYPHS = { asc: '↑', desc: '↓', none: '↕' }

const FILTER =
  'input,select,textarea,[role=combobox],[aria-haspopup=dialog],[aria-haspopup=listbox]'
const OURS = '[data-details-action],[data-details-name]'

/** What the app's markup for each entry was seen to hold, by column id. */
type Contents = Partial<
  Record<string, { text: string; hasFilter: boolean; hasSort: boolean; hasAny: boolean }>
>

/** Looks into the rendered entries, for `describeHeaders`. As text, so that equal readings are equal. */
export function readHeaderList(list: Element | null | undefined): string {
  const contents = [...(list?.children ?? [])].map((box) => {
    const nodes = [...box.childNodes].filter((node) => !(node as Partial<Element>).matches?.(OURS))
    const text = nodes
      .map((node) => (node.nodeType === Node.COMMENT_NODE ? '' : node.textContent))
      .join('')
    const hasFilter = !!box.querySelector(FILTER)
    // Beside a filter, a button may be there to clear it.
    const hasSort = [...box.querySelectorAll(`button:not(${OURS},${FILTER})`)].some(
      (button) =>
        !hasFilter ||
        /sort/i.test(button.outerHTML) ||
        button.textContent.includes(box.getAttribute('aria-label')!),
    )
    const hasAny = !!text.trim() || !!box.querySelector(`:scope>:not(${OURS})`)
    return [
      box.getAttribute('data-details-header'),
      { text: text.toLowerCase(), hasFilter, hasSort, hasAny },
    ]
  })
  return JSON.stringify(Object.fromEntries(contents))
}

/**
 * What the details header row shows. With `hasOwnMarkup`, the app may give any column a control.
 * `reading` is from `readHeaderList`, once the row has been rendered.
 */
export function describeHeaders(
  { table }: Model,
  hasOwnMarkup: boolean,
  reading = '{}',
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
  const contents: Contents = Object.assign(Object.create(null), JSON.parse(reading))
  let maySort = false
  let mayFilter = false

  const entries = table.getDetailsHeaders().flatMap((header): HeaderEntry[] => {
    const { column } = header
    const label = column.getDetailsLabel()
    const direction = column.getIsSorted?.()
    const sorted = direction && sortedBy(label, direction === 'desc')
    // Apps leave empty values in their filter state.
    const isFiltered = !!column.getIsFiltered?.() && !isBlank(column.getFilterValue?.())
    if (sorted) sorts.push(sorted)
    if (isFiltered) filters.push(filteredBy(label))

    const isPlain = !hasHeaderRenderer(table, column)
    const canSort = hasSorting(table) && !!column.getCanSort?.()
    if (isPlain && !canSort && !isFiltered && !(hasOwnMarkup && column.getCanFilter?.())) return []
    const isOurs = isPlain && !hasOwnMarkup
    const own = contents[column.id]
    // Many apps sort by a click on the header cell, which a collapsed column does not have.
    const needsSort = canSort && (isOurs || own?.hasSort === false)
    const isNamed =
      !isOurs &&
      (!own || (hasOwnMarkup ? own.text.includes(label.toLowerCase()) : !!own.text.trim()))
    maySort ||= canSort
    mayFilter ||= !!own?.hasFilter
    return [
      {
        header,
        label,
        isPlain,
        showsLabel: !isNamed,
        isEmpty: !needsSort && !isFiltered && own?.hasAny === false,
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
  return { summary: active.join(' · ') || invitation, isActive: active.length > 0, entries }
}
