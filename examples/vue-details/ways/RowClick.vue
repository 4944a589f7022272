<script setup lang="ts">
import {
  DetailsRow,
  detailsToggleColumn,
  ResponsiveCollapse,
  toggleDetailsOnClick,
  useResponsiveCollapse,
} from '@responsive-collapse/vue'
import { useVueTable, type ColumnDef } from '@tanstack/vue-table'
import { h } from 'vue'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import BodyCell from '../../shared/vue/BodyCell.vue'
import TableHead from '../../shared/vue/TableHead.vue'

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
          <tr class="clickable" @click="toggleDetailsOnClick(row, $event)">
            <BodyCell v-for="cell in row.getVisibleCells()" :key="cell.id" :cell="cell" />
          </tr>
          <DetailsRow :row="row" />
        </template>
      </tbody>
    </table>
  </div>
</template>
