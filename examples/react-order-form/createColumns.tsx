import { detailsToggleColumn } from '@responsive-collapse/react'
import type { ColumnDef } from '@tanstack/react-table'
import { createOrderColumns } from '../shared/order/createOrderColumns'
import { getFieldAttributes } from '../shared/order/getFieldAttributes'
import { CATEGORIES, type EditLine, type OrderLine } from '../shared/order/orderLines'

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
