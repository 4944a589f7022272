import { detailsToggleColumn } from 'responsive-collapse/vue'
import type { ColumnDef } from '@tanstack/vue-table'
import { h } from 'vue'
import { getAddressAttributes } from '../shared/order/addressButton'
import { createOrderColumns } from '../shared/order/createOrderColumns'
import { getFieldAttributes } from '../shared/order/getFieldAttributes'
import { checkField } from '../shared/order/numberFields'
import { CATEGORIES, type EditLine, type OrderLine } from '../shared/order/orderLines'
import DeliverySelect from './DeliverySelect.vue'
import QuoteInput from './QuoteInput.vue'

const readValue = (event: Event): string =>
  (event.target as HTMLInputElement | HTMLSelectElement).value

export const createColumns = (
  edit: EditLine,
  askForAddress: (line: OrderLine) => void,
): ColumnDef<OrderLine>[] => [
  detailsToggleColumn(),
  ...createOrderColumns({
    field: (line, name) =>
      h('input', {
        ref: (input) => checkField(input as HTMLInputElement | null, line, name),
        class: 'input',
        ...getFieldAttributes(line, name),
        onInput: (event: Event) => edit(line.sku, { [name]: readValue(event) }),
      }),
    deliverySelect: (line) =>
      h(DeliverySelect, { line, onChange: (delivery) => edit(line.sku, { delivery }) }),
    addressButton: (line, text) => [
      h('input', { type: 'hidden', name: `${line.sku}.address`, value: line.address }),
      h(
        'button',
        {
          type: 'button',
          class: 'button order-address',
          ...getAddressAttributes(line),
          onClick: () => askForAddress(line),
        },
        text,
      ),
    ],
    quoteInput: (line) => h(QuoteInput, { line, onChange: (quote) => edit(line.sku, { quote }) }),
    categoryFilter: (column) =>
      h('label', { class: 'field' }, [
        'Category',
        h(
          'select',
          {
            class: 'input',
            value: column.getFilterValue() ?? '',
            onChange: (event: Event) => column.setFilterValue(readValue(event)),
          },
          [h('option', { value: '' }, 'All'), ...CATEGORIES.map((name) => h('option', name))],
        ),
      ]),
  }),
]
