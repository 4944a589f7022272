<script setup lang="ts">
import {
  DetailsHeaderRow,
  DetailsRow,
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from 'responsive-collapse/vue'
import { useVueTable } from '@tanstack/vue-table'
import countries from 'virtual:countries'
import { countryColumns } from '../shared/countries/columns'
import type { Country } from '../shared/countries/Country'
import { explainMatch } from '../shared/countries/explainMatch'
import { countryOptions } from '../shared/countries/options'
import BodyCell from '../shared/vue/BodyCell.vue'
import ColumnPicker from '../shared/vue/ColumnPicker.vue'
import TableHead from '../shared/vue/TableHead.vue'
import TablePager from '../shared/vue/TablePager.vue'
import ToggleAllButton from '../shared/vue/ToggleAllButton.vue'

// 1. A column of toggles, then columns that each have a `responsivePriority` or go first.
const columns = [detailsToggleColumn<Country>(), ...countryColumns]

// 2. The feature, and the element to fit.
const table = useVueTable({
  _features: [ResponsiveCollapse],
  data: countries,
  columns,
  ...countryOptions,
})
const { containerRef } = useResponsiveCollapse(table)
</script>

<template>
  <div class="toolbar">
    <ToggleAllButton :table="table" />
    <input
      type="search"
      class="input"
      aria-label="Search"
      placeholder="Search"
      autocomplete="off"
      @input="table.setGlobalFilter(($event.target as HTMLInputElement).value)"
    />
    <ColumnPicker :table="table" />
  </div>
  <TablePager :table="table" />

  <div ref="containerRef">
    <table class="table" aria-label="Countries">
      <TableHead :table="table">
        <!-- 3. The sort buttons of the collapsed columns. -->
        <DetailsHeaderRow :table="table" />
      </TableHead>
      <tbody>
        <template v-for="row in table.getRowModel().rows" :key="row.id">
          <tr>
            <BodyCell v-for="cell in row.getVisibleCells()" :key="cell.id" :cell="cell">
              <div v-if="explainMatch(cell)" class="match">{{ explainMatch(cell) }}</div>
            </BodyCell>
          </tr>
          <!-- 4. The collapsed columns, while the row is open. -->
          <DetailsRow :row="row" />
        </template>
        <tr v-if="table.getRowCount() === 0">
          <td class="no-results" :colspan="table.getVisibleLeafColumns().length">
            No country matches your search.
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
