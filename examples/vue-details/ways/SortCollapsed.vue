<script setup lang="ts">
import { DetailsHeaderRow, detailsToggleColumn, ResponsiveCollapse } from 'responsive-collapse/vue'
import { getSortedRowModel, useVueTable } from '@tanstack/vue-table'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import PlainTable from '../PlainTable.vue'

const columns = [detailsToggleColumn<Country>(), nameColumn, ...factColumns]

const table = useVueTable({
  _features: [ResponsiveCollapse],
  ...sample,
  columns,
  enableSorting: true,
  enableSortingRemoval: false,
  getSortedRowModel: getSortedRowModel(),
  initialState: { ...sample.initialState, sorting: [{ id: 'area', desc: true }] },
})
</script>

<template>
  <PlainTable :table="table">
    <template #last-in-head><DetailsHeaderRow :table="table" /></template>
  </PlainTable>
</template>
