<!-- An ordinary column picker. Collapsed is not hidden, so collapsed columns stay ticked. -->
<script setup lang="ts" generic="TData">
import type { Table } from '@tanstack/vue-table'
import '../dismissPickers'
import { getHideableColumns } from '../tableControls'

defineProps<{ table: Table<TData> }>()
</script>

<template>
  <details class="column-picker">
    <summary class="button">Columns</summary>
    <fieldset class="card" aria-label="Columns to show">
      <label v-for="column in getHideableColumns(table)" :key="column.id">
        <input
          type="checkbox"
          autocomplete="off"
          :checked="column.getIsVisible()"
          @change="column.toggleVisibility()"
        />
        {{ column.getDetailsLabel() }}
      </label>
    </fieldset>
  </details>
</template>
