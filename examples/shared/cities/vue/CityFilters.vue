<!-- The search, the column picker and the filters, above the table. A phone folds the filters away. -->
<script setup lang="ts">
import type { Table } from '@tanstack/vue-table'
import { computed, shallowRef } from 'vue'
import { MAX_SEARCH_LENGTH, REGIONS, type City } from '../../../server/cities/city'
import ColumnPicker from '../../vue/ColumnPicker.vue'
import '../cities.css'
import { clearFilters, describeFilters, getIsFiltered, toggleRegion } from '../cityControls'
import { readFilters } from '../cityRequest'
import DebouncedInput from './DebouncedInput.vue'
import PopulationField from './PopulationField.vue'

const props = defineProps<{ table: Table<City> }>()

const filters = computed(() => readFilters(props.table.getState().columnFilters))
const isOpen = shallowRef(false)
// As a key, it also empties a field whose text could not be read, and so set no filter.
const timesCleared = shallowRef(0)

function clear(): void {
  clearFilters(props.table)
  timesCleared.value++
}
</script>

<template>
  <div class="city-toolbars">
    <div class="toolbar">
      <DebouncedInput
        type="search"
        aria-label="Search cities"
        placeholder="City name"
        :maxlength="MAX_SEARCH_LENGTH"
        :value="table.getState().globalFilter"
        @change="table.setGlobalFilter"
      />
      <button
        type="button"
        class="button city-filters-toggle"
        :aria-expanded="isOpen"
        @click="isOpen = !isOpen"
      >
        {{ describeFilters(table) }}
      </button>
      <ColumnPicker :table="table" />
    </div>
    <div class="toolbar city-filters" :data-open="isOpen">
      <fieldset aria-label="Regions">
        <label v-for="region in REGIONS" :key="region" class="button">
          <input
            type="checkbox"
            autocomplete="off"
            :checked="filters.regions.includes(region)"
            @change="toggleRegion(table, region)"
          />
          {{ region }}
        </label>
      </fieldset>
      <div :key="timesCleared" class="field">
        Population
        <PopulationField :table="table" :index="0" />
        <PopulationField :table="table" :index="1" />
      </div>
      <button type="button" class="button" :aria-disabled="!getIsFiltered(table)" @click="clear">
        Clear filters
      </button>
    </div>
  </div>
</template>
