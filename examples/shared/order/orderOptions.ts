import type {} from 'responsive-collapse'
import { getCoreRowModel, getFilteredRowModel, type TableOptions } from '@tanstack/table-core'
import type { OrderLine } from './orderLines'

export const orderOptions = {
  // An open row stays open when an edit or the filter makes new rows.
  getRowId: (line) => line.sku,
  // Every value is in `data`, so a cell loses nothing when it moves, and no column has to wait.
  defaultColumn: { enableRemount: true },
  enableSorting: false,
  detailsStrings: { headerRow: 'Filter by category' },
  getCoreRowModel: getCoreRowModel(),
  getFilteredRowModel: getFilteredRowModel(),
} satisfies Partial<TableOptions<OrderLine>>
