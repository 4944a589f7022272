<!-- One page of cities, with each row numbered within the whole table. -->
<script setup lang="ts">
import { DetailsHeaderRow, DetailsRow } from 'responsive-collapse/vue'
import type { Table } from '@tanstack/vue-table'
import { computed } from 'vue'
import type { City } from '../../../server/cities/city'
import BodyCell from '../../vue/BodyCell.vue'
import HeaderCell from '../../vue/HeaderCell.vue'
import type { Cities } from '../cityQuery'
import { numberRows } from '../numberRows'

const props = defineProps<{ table: Table<City>; cities: Cities }>()

const numbered = computed(() => numberRows(props.table, props.cities))
</script>

<template>
  <table
    class="table"
    aria-label="Cities"
    :aria-rowcount="numbered.rowCount"
    :aria-busy="cities.status === 'loading'"
  >
    <thead>
      <tr :aria-rowindex="1">
        <HeaderCell v-for="header in table.getFlatHeaders()" :key="header.id" :header="header" />
      </tr>
      <DetailsHeaderRow :table="table" :aria-rowindex="2" />
    </thead>
    <tbody>
      <template v-for="{ row, rowIndex } in numbered.rows" :key="row.id">
        <tr :aria-rowindex="rowIndex">
          <BodyCell v-for="cell in row.getVisibleCells()" :key="cell.id" :cell="cell" />
        </tr>
        <DetailsRow :row="row" :aria-rowindex="rowIndex + 1" hide-empty />
      </template>
    </tbody>
  </table>
</template>
