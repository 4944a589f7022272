<!-- A `<th>`, with a sort button if its column can be sorted. -->
<script setup lang="ts" generic="TData">
import { FlexRender, type Header } from '@tanstack/vue-table'
import { getAriaSort } from '../tableControls'

defineProps<{ header: Header<TData, unknown> }>()
</script>

<template>
  <th
    scope="col"
    :colspan="header.colSpan"
    :class="header.column.columnDef.meta?.className"
    :data-column-id="header.column.id"
    :aria-sort="getAriaSort(header.column)"
  >
    <template v-if="!header.isPlaceholder">
      <button
        v-if="header.column.getCanSort()"
        type="button"
        class="sort-button"
        @click="header.column.getToggleSortingHandler()?.($event)"
      >
        <FlexRender :render="header.column.columnDef.header" :props="header.getContext()" />
      </button>
      <FlexRender v-else :render="header.column.columnDef.header" :props="header.getContext()" />
    </template>
  </th>
</template>
