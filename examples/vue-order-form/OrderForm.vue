<script setup lang="ts">
import {
  DetailsFooterRow,
  DetailsHeaderRow,
  DetailsRow,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from 'responsive-collapse/vue'
import { FlexRender, useVueTable } from '@tanstack/vue-table'
import { nextTick, shallowRef } from 'vue'
import { withPlainNumbers } from '../shared/order/numberFields'
import '../shared/order/order.css'
import { editLine, initialLines, type OrderLine } from '../shared/order/orderLines'
import { orderOptions } from '../shared/order/orderOptions'
import { readSubmission } from '../shared/order/readSubmission'
import { showSent } from '../shared/order/showSent'
import BodyCell from '../shared/vue/BodyCell.vue'
import TableHead from '../shared/vue/TableHead.vue'
import AddressDialog from './AddressDialog.vue'
import { createColumns } from './createColumns'

const lines = shallowRef(initialLines)
const lineInDialog = shallowRef<OrderLine>()
const sent = shallowRef('')

function edit(sku: string, change: Partial<OrderLine>): void {
  lines.value = editLine(lines.value, sku, change)
}

const table = useVueTable({
  _features: [ResponsiveCollapse],
  get data() {
    return lines.value
  },
  columns: createColumns(edit, (line) => (lineInDialog.value = line)),
  ...orderOptions,
})
const { containerRef } = useResponsiveCollapse(table)

async function send(event: Event): Promise<void> {
  const form = event.currentTarget as HTMLFormElement
  // Collapsed fields are in the form, but those of filtered rows are not. Bring them back first.
  table.resetColumnFilters()
  lines.value = lines.value.map(withPlainNumbers)
  await nextTick()
  sent.value = form.reportValidity() ? readSubmission(form) : ''
  await nextTick()
  if (sent.value) showSent(form)
}
</script>

<template>
  <form class="order" autocomplete="off" novalidate @submit.prevent="send">
    <div ref="containerRef">
      <table class="table" aria-label="Order">
        <TableHead :table="table">
          <!-- The filter, while its column is collapsed. -->
          <DetailsHeaderRow :table="table" />
        </TableHead>
        <tbody>
          <template v-for="row in table.getRowModel().rows" :key="row.id">
            <tr>
              <BodyCell v-for="cell in row.getVisibleCells()" :key="cell.id" :cell="cell" />
            </tr>
            <!-- Its fields stay in the form while it is closed, and an invalid one opens it. -->
            <DetailsRow :row="row" />
          </template>
        </tbody>
        <tfoot>
          <tr>
            <td
              v-for="{ id, column, getContext } in table.getFlatHeaders()"
              :key="id"
              :class="column.columnDef.meta?.className"
            >
              <FlexRender :render="column.columnDef.footer" :props="getContext()" />
            </td>
          </tr>
          <!-- The total, while its column is collapsed. -->
          <DetailsFooterRow :table="table" />
        </tfoot>
      </table>
    </div>
    <AddressDialog
      v-if="lineInDialog"
      :line="lineInDialog"
      @save="edit"
      @close="lineInDialog = undefined"
    />
    <div class="pager">
      <span class="muted">Quantity and price are required.</span>
      <button type="submit" class="button order-primary">Send order</button>
    </div>
    <div role="status" tabindex="-1">
      <div v-if="sent" class="order-sent">
        <h2>What was sent</h2>
        <pre>{{ sent }}</pre>
      </div>
    </div>
  </form>
</template>
