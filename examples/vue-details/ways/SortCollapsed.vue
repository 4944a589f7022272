<script setup lang="ts">
import { detailsToggleColumn, ResponsiveCollapse } from '@responsive-collapse/vue'
import { getSortedRowModel, useVueTable } from '@tanstack/vue-table'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import SortSelect from '../../shared/vue/SortSelect.vue'
import PlainTable from '../PlainTable.vue'

const columns = [detailsToggleColumn<Country>(), nameColumn, ...factColumns]

const table = useVueTable({
  _features: [ResponsiveCollapse],
  ...sample,
  columns,
  enableSorting: true,
  enableMultiSort: false,
  getSortedRowModel: getSortedRowModel(),
  initialState: { sorting: [{ id: 'area', desc: true }] },
})
</script>

<template>
  <div class="toolbar">
    <SortSelect :table="table" />
  </div>
  <PlainTable :table="table" />
</template>
