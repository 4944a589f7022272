import type {} from 'responsive-collapse'
import {
  getCoreRowModel,
  getFilteredRowModel,
  getPaginationRowModel,
  getSortedRowModel,
  type TableOptions,
} from '@tanstack/table-core'
import type { Country } from './Country'
import { findOtherName, matchesSearch } from './matchesSearch'

/** TanStack's own text sort would put Åland after Zimbabwe. */
const collator = new Intl.Collator('en', { numeric: true })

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
  globalFilterFn: (row, id, typed: string) =>
    matchesSearch(row.getValue(id), typed) ||
    (id === 'name' && !!findOtherName(row.original, typed)),
  getCoreRowModel: getCoreRowModel(),
  getFilteredRowModel: getFilteredRowModel(),
  getSortedRowModel: getSortedRowModel(),
  getPaginationRowModel: getPaginationRowModel(),
} satisfies Partial<TableOptions<Country>>
