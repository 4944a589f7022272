import { detailsToggleColumn } from '@responsive-collapse/vue'
import type { ColumnDef } from '@tanstack/vue-table'
import { h } from 'vue'
import { createOrderColumns } from '../shared/order/createOrderColumns'
import { getFieldAttributes } from '../shared/order/getFieldAttributes'
import { CATEGORIES, type EditLine, type OrderLine } from '../shared/order/orderLines'
import AddressDialog from './AddressDialog.vue'
import DeliverySelect from './DeliverySelect.vue'

const readValue = (event: Event): string =>
  (event.target as HTMLInputElement | HTMLSelectElement).value

export const createColumns = (edit: EditLine): ColumnDef<OrderLine>[] => [
  detailsToggleColumn(),
  ...createOrderColumns({
    field: (line, name) =>
      h('input', {
        class: 'input',
        ...getFieldAttributes(line, name),
        onInput: (event: Event) => edit(line.sku, name, readValue(event)),
      }),
    deliverySelect: (line) => h(DeliverySelect, { line }),
    addressDialog: (line) => h(AddressDialog, { line }),
    quoteInput: (line) =>
      h('input', {
        type: 'file',
        name: `${line.sku}.quote`,
        'aria-label': `Quote for ${line.product}`,
      }),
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
