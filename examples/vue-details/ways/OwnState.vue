<script setup lang="ts">
import { detailsToggleColumn, ResponsiveCollapse } from 'responsive-collapse/vue'
import { useVueTable, type ColumnDef } from '@tanstack/vue-table'
import { h } from 'vue'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import NightsStepper from '../NightsStepper.vue'
import PlainTable from '../PlainTable.vue'

const columns: ColumnDef<Country>[] = [
  detailsToggleColumn(),
  nameColumn,
  ...factColumns.slice(0, 3),
  // Nothing to set up: the plugin sees that a cell has changed, and leaves its column where it is.
  {
    id: 'nights',
    header: 'Nights',
    cell: ({ row }) => h(NightsStepper, { place: row.original.name }),
  },
]

const table = useVueTable({ _features: [ResponsiveCollapse], ...sample, columns })
</script>

<template>
  <PlainTable :table="table" />
</template>
