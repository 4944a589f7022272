import type {} from '@responsive-collapse/core'
import {
  getCoreRowModel,
  getFilteredRowModel,
  getPaginationRowModel,
  getSortedRowModel,
  type TableOptions,
} from '@tanstack/table-core'
import type { Country } from './Country'

/** TanStack's own text sort would put Åland after Zimbabwe. */
const collator = new Intl.Collator('en', { numeric: true })

/** So that "sao tome" finds São Tomé, and "guinea bissau" Guinea-Bissau. */
const fold = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .trim()
    .replace(/[\s-]+/g, ' ')

/** Sorting, search and paging. The plugin asks for none of it. */
export const countryOptions = {
  getRowId: (country) => country.code,
  renderFallbackValue: '—',
  defaultColumn: {
    sortUndefined: 'last',
    sortDescFirst: false,
    sortingFn: (a, b, id) => collator.compare(a.getValue(id), b.getValue(id)),
  },
  // The "Sort by" control of the page with no framework shows one column.
  enableMultiSort: false,
  globalFilterFn: (row, id, query: string) =>
    fold(`${row.getValue(id) ?? ''}`).includes(fold(query)),
  // No column has a filter, which the default text would offer.
  getCoreRowModel: getCoreRowModel(),
  getFilteredRowModel: getFilteredRowModel(),
  getSortedRowModel: getSortedRowModel(),
  getPaginationRowModel: getPaginationRowModel(),
} satisfies Partial<TableOptions<Country>>
