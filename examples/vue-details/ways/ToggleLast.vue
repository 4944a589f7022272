<script setup lang="ts">
import { DetailsToggle, detailsToggleColumn, ResponsiveCollapse } from 'responsive-collapse/vue'
import { useVueTable } from '@tanstack/vue-table'
import { h } from 'vue'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import PlainTable from '../PlainTable.vue'

const columns = [
  nameColumn,
  ...factColumns,
  detailsToggleColumn<Country>({
    cell: ({ row }) => h(DetailsToggle, { row }, () => h('span', { class: 'chevron' })),
  }),
]

const table = useVueTable({ _features: [ResponsiveCollapse], ...sample, columns })
</script>

<template>
  <PlainTable :table="table" />
</template>
