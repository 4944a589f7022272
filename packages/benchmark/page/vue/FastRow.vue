<script setup lang="ts">
import { DetailsRow } from '@responsive-collapse/vue'
import { FlexRender, type Row } from '@tanstack/vue-table'
import { computed } from 'vue'
import type { Person } from '../types'

const props = defineProps<{ row: Row<Person> }>()
const cells = computed(() => props.row.getVisibleCells())
</script>

<template>
  <tr>
    <td v-for="cell in cells" :key="cell.id">
      <FlexRender :render="cell.column.columnDef.cell" :props="cell.getContext()" />
    </td>
  </tr>
  <DetailsRow :row="row" />
</template>
