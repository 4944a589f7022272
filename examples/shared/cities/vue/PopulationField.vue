<!-- One end of the range. It is a text field, since a number field reads 1.000.000 as 1. -->
<script setup lang="ts">
import type { Table } from '@tanstack/vue-table'
import { computed, shallowRef, useId, watch } from 'vue'
import type { City } from '../../../server/cities/city'
import { readWholeNumber } from '../../readNumber'
import {
  getPopulationBound,
  POPULATION_BOUNDS,
  setPopulationBound,
  showBound,
} from '../cityControls'
import DebouncedInput from './DebouncedInput.vue'

const props = defineProps<{
  table: Table<City>
  /** 0 for the minimum, and 1 for the maximum. */
  index: 0 | 1
}>()

const text = shallowRef('')
watch(
  () => getPopulationBound(props.table, props.index),
  (bound) => (text.value = showBound(bound, text.value)),
  { immediate: true },
)
const problem = computed(() => readWholeNumber(text.value).problem)
const problemId = useId()

function change(typed: string): void {
  text.value = typed
  setPopulationBound(props.table, props.index, readWholeNumber(typed).value)
}
</script>

<template>
  <DebouncedInput
    v-bind="POPULATION_BOUNDS[index]"
    inputmode="numeric"
    :aria-invalid="!!problem"
    :aria-describedby="problem && problemId"
    :value="text"
    @change="change"
  />
  <p v-if="problem" :id="problemId" role="alert" class="problem">{{ problem }}</p>
</template>
