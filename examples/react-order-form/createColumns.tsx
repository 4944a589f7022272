import { detailsToggleColumn } from '@responsive-collapse/react'
import type { ColumnDef } from '@tanstack/react-table'
import { createOrderColumns } from '../shared/order/createOrderColumns'
import { getFieldAttributes } from '../shared/order/getFieldAttributes'
import { CATEGORIES, type EditLine, type OrderLine } from '../shared/order/orderLines'
import { AddressDialog } from './AddressDialog'
import { DeliverySelect } from './DeliverySelect'

export const createColumns = (edit: EditLine): ColumnDef<OrderLine>[] => [
  detailsToggleColumn(),
  ...createOrderColumns({
    field: (line, name) => (
      <input
        className="input"
        {...getFieldAttributes(line, name)}
        onChange={(event) => edit(line.sku, name, event.target.value)}
      />
    ),
    deliverySelect: (line) => <DeliverySelect line={line} />,
    addressDialog: (line) => <AddressDialog line={line} />,
    quoteInput: (line) => (
      <input type="file" name={`${line.sku}.quote`} aria-label={`Quote for ${line.product}`} />
    ),
    categoryFilter: (column) => (
      <label className="field">
        Category
        <select
          className="input"
          value={String(column.getFilterValue() ?? '')}
          onChange={(event) => column.setFilterValue(event.target.value)}
        >
          <option value="">All</option>
          {CATEGORIES.map((category) => (
            <option key={category}>{category}</option>
          ))}
        </select>
      </label>
    ),
  }),
]
