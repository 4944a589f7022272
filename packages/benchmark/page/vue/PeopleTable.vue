<script setup lang="ts">
import {
  DetailsRow,
  detailsToggleColumn,
  useContainerWidth,
  useResponsiveCollapse,
} from '@responsive-collapse/vue'
import { FlexRender, useVueTable } from '@tanstack/vue-table'
import { onUpdated, shallowRef } from 'vue'
import { counts } from '../counts'
import { getTableOptions } from '../getTableOptions'
import type { Job } from '../types'
import FastRow from './FastRow.vue'
import { renderIconCell } from './renderIconCell'

const { job } = defineProps<{ job: Job }>()

const hasPlugin = job.plugin !== 'without'
const table = useVueTable(
  getTableOptions(job, detailsToggleColumn, job.hasIcons ? renderIconCell : undefined),
)
const useFit = job.isWidthOnly ? useContainerWidth : useResponsiveCollapse
const containerRef = hasPlugin ? useFit(table).containerRef : shallowRef()

onUpdated(() => counts.tableRenders++)
defineExpose({ nextPage: () => table.nextPage(), selectors: {} })
</script>

<template>
  <div ref="containerRef">
    <table>
      <thead>
        <tr v-for="group in table.getHeaderGroups()" :key="group.id">
          <th v-for="header in group.headers" :key="header.id">
            <FlexRender :render="header.column.columnDef.header" :props="header.getContext()" />
          </th>
        </tr>
      </thead>
      <tbody v-if="job.isFastPath">
        <FastRow v-for="row in table.getRowModel().rows" :key="row.id" :row="row" />
      </tbody>
      <tbody v-else>
        <template v-for="row in table.getRowModel().rows" :key="row.id">
          <tr>
            <td v-for="cell in row.getVisibleCells()" :key="cell.id">
              <FlexRender :render="cell.column.columnDef.cell" :props="cell.getContext()" />
            </td>
          </tr>
          <DetailsRow v-if="hasPlugin" :row="row" />
        </template>
      </tbody>
    </table>
  </div>
</template>
