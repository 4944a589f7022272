<script setup lang="ts">
import {
  DetailsRow,
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from 'responsive-collapse/vue'
import { useVueTable } from '@tanstack/vue-table'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import TableHead from '../../shared/vue/TableHead.vue'
import CountryValue from '../CountryValue.vue'

const columns = [detailsToggleColumn<Country>(), nameColumn, ...factColumns]

const table = useVueTable({ _features: [ResponsiveCollapse], ...sample, columns })
const { containerRef } = useResponsiveCollapse(table)
</script>

<template>
  <div ref="containerRef">
    <table class="table">
      <TableHead :table="table" />
      <tbody>
        <template v-for="row in table.getRowModel().rows" :key="row.id">
          <tr>
            <td
              v-for="cell in row.getVisibleCells()"
              :key="cell.id"
              :class="cell.column.columnDef.meta?.className"
              :data-column-id="cell.column.id"
            >
              <CountryValue :cell="cell" />
            </td>
          </tr>
          <!-- Without the slot, details would show plain text. -->
          <DetailsRow :row="row">
            <template #cell="{ cell }"><CountryValue :cell="cell" /></template>
          </DetailsRow>
        </template>
      </tbody>
    </table>
  </div>
</template>
