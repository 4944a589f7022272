<script setup lang="ts">
import {
  DetailsList,
  DetailsRow,
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from 'responsive-collapse/vue'
import { useVueTable } from '@tanstack/vue-table'
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import TableHead from '../../shared/vue/TableHead.vue'
import DataRow from '../DataRow.vue'

const columns = [detailsToggleColumn<Country>(), nameColumn, ...factColumns]

const table = useVueTable({
  _features: [ResponsiveCollapse],
  ...sample,
  columns,
  detailsMode: 'single',
  // The dialog waits for a tap.
  initialState: {},
  // Once every column fits, the dialog goes. Its row must close, or it would come back by itself.
  onCollapsedColumnsChange: (ids) => {
    if (ids.length === 0) table.resetDetailsExpanded(true)
  },
})
const { containerRef } = useResponsiveCollapse(table)
const openRow = computed(() => {
  // Printing opens every row, so only the state says which one the user chose.
  const open = table.getState().detailsExpanded
  return table
    .getRowModel()
    .rows.find((row) => (open === true || open[row.id]) && row.getIsDetailsExpanded())
})

const dialog = useTemplateRef('dialog')
watchPostEffect(() => dialog.value?.showModal())
</script>

<template>
  <div ref="containerRef">
    <table class="table">
      <TableHead :table="table" />
      <tbody>
        <template v-for="row in table.getRowModel().rows" :key="row.id">
          <DataRow :row="row" />
          <!-- Only on paper are the other rows open. -->
          <DetailsRow v-if="row !== openRow" :row="row" />
        </template>
      </tbody>
    </table>
    <!-- Inside the container, so that focus has a way back if the details go while it is open. -->
    <dialog
      v-if="openRow"
      ref="dialog"
      v-bind="openRow.getDetailsPanelProps()"
      class="card details-dialog"
      :aria-label="openRow.original.name"
      @close="openRow.toggleDetailsExpanded(false)"
    >
      <h3>{{ openRow.original.name }}</h3>
      <DetailsList :row="openRow" />
      <form method="dialog"><button class="button">Close</button></form>
    </dialog>
  </div>
</template>
