<script setup lang="ts">
import {
  DetailsCell,
  DetailsRow,
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from 'responsive-collapse/vue'
import { useVueTable } from '@tanstack/vue-table'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import TableHead from '../../shared/vue/TableHead.vue'
import DataRow from '../DataRow.vue'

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
          <DataRow :row="row" />
          <DetailsRow :row="row">
            <div class="tiles">
              <p>Dial {{ row.original.callingCode }} to call {{ row.original.name }}.</p>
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
