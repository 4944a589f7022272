import type {} from 'responsive-collapse'
import type { Column, ColumnDef } from '@tanstack/table-core'
import { joinLines, toFirstLine } from './addressButton'
import { formatTotal } from './numberFields'
import type { FieldName, OrderLine } from './orderLines'

/** The parts that each framework draws its own way. */
interface OrderRenderers {
  field: (line: OrderLine, name: FieldName) => unknown
  deliverySelect: (line: OrderLine) => unknown
  addressButton: (line: OrderLine, text: string) => unknown
  quoteInput: (line: OrderLine) => unknown
  categoryFilter: (column: Column<OrderLine>) => unknown
}

const numeric = { className: 'numeric' }

/** Any column but the first may collapse, whether it has fields, a filter or a total. */
export const createOrderColumns = ({
  field,
  deliverySelect,
  addressButton,
  quoteInput,
  categoryFilter,
}: OrderRenderers): ColumnDef<OrderLine>[] => [
  {
    accessorKey: 'product',
    header: 'Product',
    footer: 'Whole order',
    responsivePriority: 1,
    meta: { className: 'title' },
  },
  {
    accessorKey: 'category',
    header: ({ column }) => categoryFilter(column),
    detailsLabel: 'Category',
    filterFn: 'equalsString',
    responsivePriority: 5,
  },
  {
    accessorKey: 'quantity',
    header: 'Quantity',
    cell: ({ row }) => field(row.original, 'quantity'),
    responsivePriority: 2,
    meta: numeric,
  },
  {
    accessorKey: 'price',
    header: 'Unit price (€)',
    cell: ({ row }) => field(row.original, 'price'),
    responsivePriority: 3,
    meta: numeric,
  },
  { accessorKey: 'note', header: 'Note', cell: ({ row }) => field(row.original, 'note') },
  { accessorKey: 'delivery', header: 'Delivery', cell: ({ row }) => deliverySelect(row.original) },
  {
    accessorKey: 'address',
    header: 'Ship to',
    cell: ({ row }) => addressButton(row.original, toFirstLine(row.original.address)),
    detailsCell: ({ row }) => addressButton(row.original, joinLines(row.original.address)),
  },
  { id: 'quote', header: 'Quote', cell: ({ row }) => quoteInput(row.original) },
  {
    id: 'total',
    header: 'Total',
    cell: ({ row }) => formatTotal([row.original]),
    // Lines that the filter hides are still ordered.
    footer: ({ table }) => formatTotal(table.getCoreRowModel().rows.map((row) => row.original)),
    responsivePriority: 4,
    meta: numeric,
  },
]
