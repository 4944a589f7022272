<script setup lang="ts">
import type { Table } from '@tanstack/vue-table'
import { computed } from 'vue'
import type { City } from '../../../server/cities/city'
import { getPageSteps } from '../../tableControls'
import { describeRange, getPageSizes } from '../cityControls'
import type { Cities } from '../cityQuery'

const props = defineProps<{ table: Table<City>; cities: Cities }>()

const pageSize = computed({
  get: () => props.table.getState().pagination.pageSize,
  // This goes to the page that has the first row of the present one.
  set: (size) => props.table.setPageSize(size),
})
</script>

<template>
  <nav class="pager city-pager" aria-label="Pages">
    <span role="status">{{ describeRange(cities) }}</span>
    <label class="field">
      Rows per page
      <select v-model="pageSize" class="input">
        <option v-for="size in getPageSizes(pageSize)" :key="size" :value="size">{{ size }}</option>
      </select>
    </label>
    <div class="steps">
      <button
        v-for="step in getPageSteps(table)"
        :key="step.label"
        type="button"
        class="button"
        :aria-label="step.label"
        :aria-disabled="step.isDisabled"
        @click="step.go"
      >
        {{ step.glyph }}
      </button>
    </div>
  </nav>
</template>
