<!-- A `<td>`. Its attributes are for the theme: the plugin needs none. -->
<script setup lang="ts" generic="TData">
import { FlexRender, type Cell } from '@tanstack/vue-table'

defineProps<{ cell: Cell<TData, unknown> }>()
</script>

<template>
  <td :class="cell.column.columnDef.meta?.className" :data-column-id="cell.column.id">
    <FlexRender :render="cell.column.columnDef.cell" :props="cell.getContext()" />
  </td>
</template>
