<!-- The usual row markup: `getVisibleCells()` leaves collapsed columns out. -->
<script setup lang="ts" generic="TData">
import type { Row } from '@tanstack/vue-table'
import BodyCell from '../shared/vue/BodyCell.vue'

defineProps<{ row: Row<TData> }>()
</script>

<template>
  <tr>
    <BodyCell v-for="cell in row.getVisibleCells()" :key="cell.id" :cell="cell" />
  </tr>
</template>
