<script setup lang="ts">
import { DetailsToggle, ResponsiveCollapse } from 'responsive-collapse/vue'
import { useVueTable, type ColumnDef } from '@tanstack/vue-table'
import { h } from 'vue'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import PlainTable from '../PlainTable.vue'

const columns: ColumnDef<Country>[] = [
  {
    ...nameColumn,
    cell: ({ row }) =>
      h('span', { class: 'with-toggle' }, [h(DetailsToggle, { row }), row.original.name]),
  },
  ...factColumns,
]

const table = useVueTable({ _features: [ResponsiveCollapse], ...sample, columns })
</script>

<template>
  <PlainTable :table="table" />
</template>
