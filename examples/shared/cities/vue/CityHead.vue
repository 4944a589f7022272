<script setup lang="ts">
import type { Table } from '@tanstack/vue-table'
import type { City } from '../../../server/cities/city'
import HeaderCell from '../../vue/HeaderCell.vue'

defineProps<{ table: Table<City> }>()
</script>

<template>
  <thead>
    <tr v-for="group in table.getHeaderGroups()" :key="group.id" :aria-rowindex="group.depth + 1">
      <HeaderCell v-for="header in group.headers" :key="header.id" :header="header" />
    </tr>
  </thead>
</template>
