<!-- The usual header markup: `getHeaderGroups()` leaves collapsed columns out. -->
<script setup lang="ts" generic="TData">
import type { Table } from '@tanstack/vue-table'
import HeaderCell from './HeaderCell.vue'

defineProps<{ table: Table<TData> }>()
</script>

<template>
  <thead>
    <tr v-for="group in table.getHeaderGroups()" :key="group.id">
      <HeaderCell v-for="header in group.headers" :key="header.id" :header="header" />
    </tr>
    <slot />
  </thead>
</template>
