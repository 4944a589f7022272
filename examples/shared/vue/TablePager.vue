<script setup lang="ts" generic="TData">
import type { Table } from '@tanstack/vue-table'
import { describePage, getPageSteps } from '../tableControls'

defineProps<{ table: Table<TData> }>()
</script>

<template>
  <nav class="pager pager-above" aria-label="Pages">
    <span role="status">{{ describePage(table) }}</span>
    <button
      v-for="{ label, glyph, isDisabled, go } in getPageSteps(table)"
      :key="label"
      type="button"
      class="button"
      :aria-label="label"
      :aria-disabled="isDisabled"
      @click="go"
    >
      {{ glyph }}
    </button>
  </nav>
</template>
