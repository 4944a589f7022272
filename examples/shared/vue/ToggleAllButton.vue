<script setup lang="ts" generic="TData">
import type { Table } from '@tanstack/vue-table'

defineProps<{ table: Table<TData> }>()
</script>

<template>
  <button
    type="button"
    class="button"
    :disabled="!table.getCanSomeDetailsExpand()"
    @click="table.toggleAllDetailsExpanded()"
  >
    {{ table.getIsAllDetailsExpanded() ? 'Close all' : 'Open all' }}
  </button>
</template>
