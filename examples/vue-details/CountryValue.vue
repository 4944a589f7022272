<!-- A cell's content. The columns know nothing of these tags. -->
<script setup lang="ts">
import { FlexRender, type Cell } from '@tanstack/vue-table'
import type { Country } from '../shared/countries/Country'

defineProps<{ cell: Cell<Country, unknown> }>()
</script>

<template>
  <span v-if="['languages', 'currencies'].includes(cell.column.id)" class="tags">
    <span v-for="name in cell.getValue<string>().split(', ')" :key="name">{{ name }}</span>
  </span>
  <FlexRender v-else :render="cell.column.columnDef.cell" :props="cell.getContext()" />
</template>
