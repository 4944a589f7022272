<script setup lang="ts">
import {
  DetailsRow,
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from 'responsive-collapse/vue'
import { FlexRender, useVueTable } from '@tanstack/vue-table'
import { computed } from 'vue'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'

const columns = [detailsToggleColumn<Country>(), nameColumn, ...factColumns]

const table = useVueTable({ _features: [ResponsiveCollapse], ...sample, columns })
const { containerRef } = useResponsiveCollapse(table)
const tracks = computed(() =>
  table
    .getVisibleLeafColumns()
    .map((column) => (column.columnDef.isDetailsToggle ? 'max-content' : 'auto'))
    .join(' '),
)
</script>

<template>
  <div ref="containerRef">
    <div role="table" class="table grid-table" :style="{ gridTemplateColumns: tracks }">
      <div role="row">
        <div
          v-for="header in table.getFlatHeaders()"
          :key="header.id"
          role="columnheader"
          :data-column-id="header.column.id"
          :class="header.column.columnDef.meta?.className"
        >
          <FlexRender :render="header.column.columnDef.header" :props="header.getContext()" />
        </div>
      </div>
      <template v-for="row in table.getRowModel().rows" :key="row.id">
        <div role="row">
          <div
            v-for="cell in row.getVisibleCells()"
            :key="cell.id"
            role="cell"
            :data-column-id="cell.column.id"
            :class="cell.column.columnDef.meta?.className"
          >
            <FlexRender :render="cell.column.columnDef.cell" :props="cell.getContext()" />
          </div>
        </div>
        <DetailsRow :row="row" as="div" />
      </template>
    </div>
  </div>
</template>
