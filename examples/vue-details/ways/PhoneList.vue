<script setup lang="ts">
import { ResponsiveCollapse } from 'responsive-collapse/vue'
import { useVueTable, type ColumnDef } from '@tanstack/vue-table'
import { h } from 'vue'
import type { Country } from '../../shared/countries/Country'
import { nameColumn, sample } from '../../shared/gallery/sample'
import PlainTable from '../PlainTable.vue'

const columns: ColumnDef<Country>[] = [
  nameColumn,
  { accessorKey: 'subregion', header: 'Subregion', collapseInto: 'name' },
  { accessorKey: 'capital', header: 'Capital', detailsProps: { class: 'fact' } },
  { accessorKey: 'callingCode', header: 'Calling code', detailsProps: { class: 'fact' } },
  { accessorKey: 'currencies', header: 'Currency', detailsProps: { class: 'fact' } },
  {
    id: 'trip',
    header: 'Trip',
    // The choice is in the table's state, so a pressed button may move like any other cell.
    enableRemount: true,
    hideDetailsLabel: true,
    detailsProps: { class: 'action' },
    cell: ({ row }) =>
      h(
        'button',
        {
          type: 'button',
          class: 'button',
          'aria-pressed': row.getIsSelected(),
          onClick: () => row.toggleSelected(),
        },
        'Add to trip',
      ),
  },
]

const table = useVueTable({
  _features: [ResponsiveCollapse],
  ...sample,
  columns,
  stackBelow: 'auto',
})
</script>

<template>
  <div class="phone-list">
    <PlainTable :table="table" />
  </div>
</template>
