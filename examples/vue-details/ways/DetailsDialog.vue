<script setup lang="ts">
import {
  DetailsList,
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from '@responsive-collapse/vue'
import { useVueTable } from '@tanstack/vue-table'
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import BodyCell from '../../shared/vue/BodyCell.vue'
import TableHead from '../../shared/vue/TableHead.vue'

const columns = [detailsToggleColumn<Country>(), nameColumn, ...factColumns]

const table = useVueTable({
  _features: [ResponsiveCollapse],
  ...sample,
  columns,
  detailsMode: 'single',
})
const { containerRef } = useResponsiveCollapse(table)
const openRow = computed(() => table.getRowModel().rows.find((row) => row.getIsDetailsExpanded()))

const dialog = useTemplateRef('dialog')
watchPostEffect(() => dialog.value?.showModal())
</script>

<template>
  <div ref="containerRef">
    <table class="table">
      <TableHead :table="table" />
      <tbody>
        <tr v-for="row in table.getRowModel().rows" :key="row.id">
          <BodyCell v-for="cell in row.getVisibleCells()" :key="cell.id" :cell="cell" />
        </tr>
      </tbody>
    </table>
    <!-- Inside the container, so that focus has a way back if the details go while it is open. -->
    <dialog
      v-if="openRow"
      ref="dialog"
      class="card details-dialog"
      :aria-label="openRow.original.name"
      @close="openRow.toggleDetailsExpanded(false)"
    >
      <h3>{{ openRow.original.name }}</h3>
      <div v-bind="openRow.getDetailsPanelProps()">
        <DetailsList :row="openRow" />
      </div>
      <form method="dialog"><button class="button">Close</button></form>
    </dialog>
  </div>
</template>
