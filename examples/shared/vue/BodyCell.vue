<!-- A `<td>`, with any columns that have folded into it. Its attributes are for the theme: the plugin needs none. -->
<script setup lang="ts" generic="TData">
import { FoldedCells } from 'responsive-collapse/vue'
import { FlexRender, type Cell } from '@tanstack/vue-table'

defineProps<{ cell: Cell<TData, unknown> }>()
</script>

<template>
  <td :class="cell.column.columnDef.meta?.className" :data-column-id="cell.column.id">
    <FlexRender :render="cell.column.columnDef.cell" :props="cell.getContext()" />
    <FoldedCells :cell="cell" />
    <slot />
  </td>
</template>
