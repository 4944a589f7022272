import { detailsToggleColumn } from 'responsive-collapse/react'
import type { ColumnDef } from '@tanstack/react-table'
import { getAddressAttributes } from '../shared/order/addressButton'
import { createOrderColumns } from '../shared/order/createOrderColumns'
import { getFieldAttributes } from '../shared/order/getFieldAttributes'
import { checkField } from '../shared/order/numberFields'
import { CATEGORIES, type EditLine, type OrderLine } from '../shared/order/orderLines'
import { showFile } from '../shared/order/showFile'
import { DeliverySelect } from './DeliverySelect'

export const createColumns = (
  edit: EditLine,
  askForAddress: (line: OrderLine) => void,
): ColumnDef<OrderLine>[] => [
  detailsToggleColumn(),
  ...createOrderColumns({
    field: (line, name) => (
      <input
        ref={(input) => checkField(input, line, name)}
        className="input"
        {...getFieldAttributes(line, name)}
        onChange={(event) => edit(line.sku, { [name]: event.target.value })}
      />
    ),
    deliverySelect: (line) => (
      <DeliverySelect line={line} onChange={(delivery) => edit(line.sku, { delivery })} />
    ),
    addressButton: (line, text) => (
      <>
        <input type="hidden" name={`${line.sku}.address`} value={line.address} />
        <button
          type="button"
          className="button order-address"
          {...getAddressAttributes(line)}
          onClick={() => askForAddress(line)}
        >
          {text}
        </button>
      </>
    ),
    quoteInput: (line) => (
      <input
        ref={(input) => showFile(input, line.quote)}
        type="file"
        name={`${line.sku}.quote`}
        aria-label={`Quote for ${line.product}`}
        onChange={(event) => edit(line.sku, { quote: event.target.files?.[0] })}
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
