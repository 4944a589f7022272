<script setup lang="ts">
import {
  DetailsCell,
  DetailsRow,
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from '@responsive-collapse/vue'
import { useVueTable } from '@tanstack/vue-table'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import BodyCell from '../../shared/vue/BodyCell.vue'
import TableHead from '../../shared/vue/TableHead.vue'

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
            <BodyCell v-for="cell in row.getVisibleCells()" :key="cell.id" :cell="cell" />
          </tr>
          <DetailsRow :row="row">
            <div class="tiles">
              <p>{{ row.original.officialName }}</p>
              <div v-for="cell in row.getDetailsCells()" :key="cell.id">
                <small>{{ cell.column.getDetailsLabel() }}</small>
                <DetailsCell :cell="cell" />
              </div>
            </div>
          </DetailsRow>
        </template>
      </tbody>
    </table>
  </div>
</template>
