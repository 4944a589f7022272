<!-- The markup of every demo that differs only in its columns and options. -->
<script setup lang="ts" generic="TData">
import { DetailsRow, useResponsiveCollapse } from 'responsive-collapse/vue'
import type { Table } from '@tanstack/vue-table'
import TableHead from '../shared/vue/TableHead.vue'
import DataRow from './DataRow.vue'

const props = defineProps<{ table: Table<TData> }>()
const { containerRef } = useResponsiveCollapse(props.table)
</script>

<template>
  <div ref="containerRef">
    <table class="table">
      <TableHead :table="table"><slot name="last-in-head" /></TableHead>
      <tbody>
        <template v-for="row in table.getRowModel().rows" :key="row.id">
          <DataRow :row="row" />
          <DetailsRow :row="row" />
        </template>
      </tbody>
    </table>
  </div>
</template>
