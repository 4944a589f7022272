<!-- The search, the column picker and the filters, above the table. -->
<script setup lang="ts">
import type { Table } from '@tanstack/vue-table'
import { computed } from 'vue'
import { MAX_SEARCH_LENGTH, REGIONS, type City } from '../../../server/cities/city'
import ColumnPicker from '../../vue/ColumnPicker.vue'
import '../cities.css'
import {
  clearFilters,
  getIsFiltered,
  POPULATION_BOUNDS,
  setPopulationBound,
  toggleRegion,
} from '../cityControls'
import { readFilters } from '../cityRequest'
import DebouncedInput from './DebouncedInput.vue'

const props = defineProps<{ table: Table<City> }>()

const filters = computed(() => readFilters(props.table.getState().columnFilters))
</script>

<template>
  <div class="toolbar">
    <DebouncedInput
      type="search"
      aria-label="Search cities"
      placeholder="Search by name"
      :maxlength="MAX_SEARCH_LENGTH"
      :value="table.getState().globalFilter"
      @change="table.setGlobalFilter"
    />
    <ColumnPicker :table="table" />
  </div>
  <div class="toolbar city-filters">
    <fieldset aria-label="Regions">
      <label v-for="region in REGIONS" :key="region" class="button">
        <input
          type="checkbox"
          :checked="filters.regions.includes(region)"
          @change="toggleRegion(table, region)"
        />
        {{ region }}
      </label>
    </fieldset>
    <div class="field">
      Population
      <DebouncedInput
        v-for="({ label, placeholder }, index) in POPULATION_BOUNDS"
        :key="label"
        type="number"
        min="0"
        :aria-label="label"
        :placeholder="placeholder"
        :value="String(filters.population[index] ?? '')"
        @change="setPopulationBound(table, index, $event)"
      />
    </div>
    <button
      type="button"
      class="button"
      :aria-disabled="!getIsFiltered(table)"
      @click="clearFilters(table)"
    >
      Clear filters
    </button>
  </div>
</template>
