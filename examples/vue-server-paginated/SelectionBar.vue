<script setup lang="ts">
import type { Table } from '@tanstack/vue-table'
import type { City } from '../server/cities/city'
import { countSelected } from '../shared/cities/cityControls'

defineProps<{ table: Table<City> }>()
</script>

<template>
  <div class="toolbar city-selection">
    <span aria-live="polite">{{ countSelected(table) }} selected</span>
    <button
      type="button"
      class="button"
      :aria-disabled="countSelected(table) === 0"
      @click="table.resetRowSelection(true)"
    >
      Clear selection
    </button>
  </div>
</template>
