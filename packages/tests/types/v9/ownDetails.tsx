// Compiled against the built declarations, and never run.
import {
  DetailsRow,
  DetailsToggleAll,
  detailsToggleColumn,
  FoldedCells,
  responsiveCollapseFeature,
} from '@responsive-collapse/react/v9'
import { createColumnHelper, tableFeatures, useTable } from '@tanstack/react-table'

type Order = { customer: string; total: number }

const features = tableFeatures({ responsiveCollapseFeature })
const helper = createColumnHelper<typeof features, Order>()
const columns = helper.columns([
  detailsToggleColumn<typeof features, Order>({
    header: ({ table }) => <DetailsToggleAll table={table} />,
  }),
  helper.accessor('customer', {
    cell: ({ cell }) => <FoldedCells cell={cell} renderCell={(it) => it.row.original.total} />,
  }),
  helper.accessor('total', {
    detailsLabel: (column) => column.id.toUpperCase(),
    detailsProps: (cell) => ({ title: cell.getValue().toFixed(2) + cell.row.original.customer }),
  }),
])

export function Details({ data }: { data: Order[] }) {
  const table = useTable({
    features,
    columns,
    data,
    getRowCanExpandDetails: (row) => row.original.total > 0,
  })
  return table.getRowModel().rows.map((row) => [
    <DetailsRow row={row} renderCell={(cell) => cell.row.original.customer} />,
    // @ts-expect-error -- an order has no city
    <DetailsRow row={row} renderCell={(cell) => cell.row.original.city} />,
  ])
}
