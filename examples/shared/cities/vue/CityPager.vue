<script setup lang="ts">
import type { Table } from '@tanstack/vue-table'
import { computed, watch } from 'vue'
import type { City } from '../../../server/cities/city'
import { showFirstRow } from '../../showFirstRow'
import { getPageSteps } from '../../tableControls'
import { describeRange, getPageSizes } from '../cityControls'
import type { Cities } from '../cityQuery'

const props = defineProps<{ table: Table<City>; cities: Cities }>()

const pageSize = computed({
  get: () => props.table.getState().pagination.pageSize,
  // This goes to the page that has the first row of the present one.
  set: (size) => props.table.setPageSize(size),
})

// The user stays by the pager while a page loads, and goes to its first row when it arrives.
let pressed: Element | undefined
const steps = computed(() => getPageSteps(props.table, (button) => (pressed = button)))
watch(
  () => props.cities.rows,
  (rows) => {
    if (!pressed || rows.length === 0) return
    showFirstRow(pressed)
    pressed = undefined
  },
  { flush: 'post' },
)
</script>

<template>
  <nav class="pager city-pager" aria-label="Pages">
    <span role="status">{{ describeRange(cities) }}</span>
    <label class="field">
      Rows per page
      <select v-model="pageSize" class="input" autocomplete="off">
        <option v-for="size in getPageSizes(pageSize)" :key="size" :value="size">{{ size }}</option>
      </select>
    </label>
    <div class="steps">
      <button
        v-for="step in steps"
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
