// Compiled against the built declarations, with the newest React types and with 18.2.0. Never run.
import {
  DetailsFooterRow,
  DetailsHeaderRow,
  DetailsList,
  DetailsPanel,
  DetailsRow,
  DetailsToggleAll,
  detailsToggleColumn,
  FoldedCells,
  type DetailsRowProps,
} from '@responsive-collapse/react'
import {
  createColumnHelper,
  type Cell,
  type Row,
  type Table,
  type TableOptions,
} from '@tanstack/react-table'
import { createRef, memo, type ComponentProps } from 'react'

type Order = { customer: string; total: number }
declare const table: Table<Order>
declare const row: Row<Order>

const helper = createColumnHelper<Order>()
export const columns = [
  detailsToggleColumn<Order>({
    header: ({ table }) => (
      <DetailsToggleAll table={table}>
        {({ isExpanded }) => (isExpanded ? '▾' : '▸')}
      </DetailsToggleAll>
    ),
  }),
  helper.accessor('customer', {
    cell: ({ cell }) => <FoldedCells cell={cell} renderCell={(it) => it.row.original.total} />,
    // @ts-expect-error -- a label is text
    detailsLabel: () => <b />,
  }),
  helper.accessor('total', {
    detailsLabel: (column) => column.id.toUpperCase(),
    detailsProps: (cell) => ({ title: cell.getValue().toFixed(2) + cell.row.original.customer }),
  }),
]

export const options: Partial<TableOptions<Order>> = {
  columns,
  getRowCanExpandDetails: (row) => row.original.total > 0,
}

declare function renderOtherCell(cell: Cell<{ city: string }, unknown>): string

export const parts = [
  <DetailsRow row={row} ref={createRef()} renderCell={(cell) => cell.row.original.customer} />,
  <DetailsPanel row={row} renderCell={(cell) => cell.row.original.customer} />,
  <DetailsList row={row} renderCell={(cell) => cell.row.original.customer} />,
  // @ts-expect-error -- an order has no city
  <DetailsRow row={row} renderCell={(cell) => cell.row.original.city} />,
  // @ts-expect-error -- it is for another table's cells
  <DetailsRow row={row} renderCell={renderOtherCell} />,
  // @ts-expect-error -- a row is not a table
  <DetailsToggleAll table={row} />,
  <DetailsHeaderRow table={table}>{(header) => header.column.id}</DetailsHeaderRow>,
  <DetailsFooterRow table={table} />,
]

// They remain what `forwardRef` returns.
const MemoRow = memo(DetailsRow)
const props: ComponentProps<typeof DetailsRow> & DetailsRowProps = { row, hideEmpty: true }
export const wrapped = [<MemoRow {...props} />, DetailsRow.displayName]
