<!-- Compiled against the built declarations, and never run. -->
<script setup lang="ts">
import {
  DetailsList,
  DetailsPanel,
  DetailsRow,
  DetailsToggleAll,
  FoldedCells,
} from '@responsive-collapse/vue'
import type { Cell, Row, Table } from '@tanstack/vue-table'
import { h, ref, type Component } from 'vue'

type Order = { customer: string; total: number }
const props = defineProps<{ table: Table<Order>; row: Row<Order>; owner: Cell<Order, string> }>()

// They remain components like any other.
const components: Component[] = [DetailsRow, DetailsList, DetailsPanel, FoldedCells]
const details = ref<InstanceType<typeof DetailsRow>>()
const Rendered = () => h(DetailsRow, { row: props.row, hideEmpty: true, class: 'wide' })
defineExpose({ components, getElement: (): Element => details.value?.$el })
</script>

<template>
  <DetailsRow :row="row" as="div" class="wide" data-kind="order" hide-empty>
    <template #cell="{ cell }">{{ cell.row.original.total.toFixed(2) }}</template>
    <template #placeholder>—</template>
  </DetailsRow>
  <DetailsPanel :row="row">
    <template #cell="{ cell }">{{ cell.row.original.customer }}</template>
  </DetailsPanel>
  <DetailsList :row="row">
    <template #cell="{ cell }">
      <!-- @vue-expect-error an order has no city -->
      {{ cell.row.original.city }}
    </template>
  </DetailsList>
  <FoldedCells :cell="owner">
    <template #cell="{ cell }">{{ cell.row.original.customer }}</template>
  </FoldedCells>
  <DetailsToggleAll v-slot="{ isExpanded }" :table="table">{{ isExpanded }}</DetailsToggleAll>
  <!-- @vue-expect-error a row is not a table -->
  <DetailsToggleAll :table="row" />
  <!-- @vue-expect-error a table is not a row -->
  <DetailsRow :row="table" />
  <Rendered />
</template>
