<script setup lang="ts">
import {
  DetailsRow,
  detailsToggleColumn,
  ResponsiveCollapse,
  toggleDetailsOnClick,
  useResponsiveCollapse,
} from 'responsive-collapse/vue'
import { useVueTable, type ColumnDef } from '@tanstack/vue-table'
import { h } from 'vue'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import TableHead from '../../shared/vue/TableHead.vue'
import DataRow from '../DataRow.vue'

const columns: ColumnDef<Country>[] = [
  detailsToggleColumn(),
  nameColumn,
  {
    id: 'saved',
    header: 'Saved',
    collapse: 'never',
    cell: ({ row }) =>
      h('input', {
        type: 'checkbox',
        autocomplete: 'off',
        'aria-label': `Save ${row.original.name}`,
        checked: row.getIsSelected(),
        onChange: row.getToggleSelectedHandler(),
      }),
  },
  ...factColumns,
]

const table = useVueTable({ _features: [ResponsiveCollapse], ...sample, columns })
const { containerRef } = useResponsiveCollapse(table)
</script>

<template>
  <div ref="containerRef">
    <table class="table">
      <TableHead :table="table" />
      <tbody>
        <template v-for="row in table.getRowModel().rows" :key="row.id">
          <DataRow class="clickable" @click="toggleDetailsOnClick(row, $event)" :row="row" />
          <DetailsRow :row="row" />
        </template>
      </tbody>
    </table>
  </div>
</template>
