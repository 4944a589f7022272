<!-- Shows and changes the sort, even while its column is collapsed and has no header. -->
<script setup lang="ts" generic="TData">
import type { Table } from '@tanstack/vue-table'
import { computed, useId } from 'vue'
import { getSortableColumns, sortBy } from '../tableControls'

const props = defineProps<{ table: Table<TData> }>()

const id = useId()
const sort = computed(() => props.table.getState().sorting[0])
const columnId = computed({
  get: () => sort.value?.id ?? '',
  set: (value) => sortBy(props.table, value),
})
</script>

<template>
  <div class="field">
    <label :for="id">Sort by</label>
    <select :id="id" v-model="columnId" class="input">
      <option value="">None</option>
      <option v-for="column in getSortableColumns(table)" :key="column.id" :value="column.id">
        {{ column.getDetailsLabel() }}
      </option>
    </select>
    <button
      type="button"
      class="button"
      :disabled="!sort"
      :aria-label="sort?.desc ? 'Descending: reverse the sort' : 'Ascending: reverse the sort'"
      @click="sort && table.setSorting([{ id: sort.id, desc: !sort.desc }])"
    >
      {{ sort?.desc ? '↓' : '↑' }}
    </button>
  </div>
</template>
