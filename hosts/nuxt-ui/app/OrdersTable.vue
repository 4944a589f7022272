<script setup lang="ts">
import type { TableColumn } from '@nuxt/ui'
import { withResponsiveCollapse } from '@responsive-collapse/vue/nuxt-ui'
import { resolveComponent } from 'vue'
import { people } from '../../shared/people'

const UTable = withResponsiveCollapse(resolveComponent('UTable'))

const orders = people.map((person, i) => ({ ...person, amount: 500 - 125 * i }))
const total = orders.reduce((sum, { amount }) => sum + amount, 0)
const columns: TableColumn<(typeof orders)[number]>[] = [
  { accessorKey: 'name', header: 'Name' },
  { accessorKey: 'email', header: 'Email', collapseInto: 'name' },
  { accessorKey: 'role', header: 'Role' },
  { accessorKey: 'city', header: 'City' },
  {
    accessorKey: 'amount',
    header: 'Amount',
    footer: () => `Total €${total.toLocaleString('en')}`,
    meta: { class: { th: 'text-right', td: 'text-right font-medium text-highlighted' } },
  },
]
</script>

<template>
  <UTable :data="orders" :columns>
    <template #amount-header="{ column }">
      <button type="button" @click="column.toggleSorting(false)">Amount</button>
    </template>
    <template #amount-cell="{ row }">
      <!-- @vue-expect-error A slot's row has the type of the data, and is not merely let through. -->
      <span :title="row.original.missing">€{{ row.original.amount }}</span>
    </template>
  </UTable>
</template>
