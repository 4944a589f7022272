<script setup lang="ts">
import { DetailsToggleAll, detailsToggleColumn, ResponsiveCollapse } from 'responsive-collapse/vue'
import { useVueTable } from '@tanstack/vue-table'
import { h } from 'vue'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import PlainTable from '../PlainTable.vue'

const columns = [
  detailsToggleColumn<Country>({ header: ({ table }) => h(DetailsToggleAll, { table }) }),
  nameColumn,
  ...factColumns,
]

const table = useVueTable({ _features: [ResponsiveCollapse], ...sample, columns })
</script>

<template>
  <PlainTable :table="table" />
</template>
