<script setup lang="ts">
import { detailsToggleColumn, ResponsiveCollapse } from 'responsive-collapse/vue'
import { useVueTable, type ColumnDef } from '@tanstack/vue-table'
import { h, shallowRef } from 'vue'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import { editTrip, type Trip, type TripRow } from '../../shared/gallery/trips'
import PlainTable from '../PlainTable.vue'

// Edits go into `data`. A cell is mounted anew when it moves, so its own state would be lost.
const data = shallowRef<TripRow[]>(sample.data)

function edit(code: string, trip: Trip): void {
  data.value = editTrip(data.value, code, trip)
}

const columns: ColumnDef<TripRow>[] = [
  detailsToggleColumn(),
  nameColumn,
  ...factColumns.slice(0, 3),
  {
    accessorKey: 'visited',
    header: 'Visited',
    cell: ({ row }) =>
      h('input', {
        type: 'checkbox',
        autocomplete: 'off',
        'aria-label': `Visited ${row.original.name}`,
        checked: row.original.visited,
        onChange: () => edit(row.id, { visited: !row.original.visited }),
      }),
  },
  {
    accessorKey: 'note',
    header: 'Note',
    cell: ({ row }) =>
      h('input', {
        class: 'input note',
        autocomplete: 'off',
        'aria-label': `Note on ${row.original.name}`,
        value: row.original.note,
        onInput: (event: Event) => edit(row.id, { note: (event.target as HTMLInputElement).value }),
      }),
  },
]

const table = useVueTable({
  _features: [ResponsiveCollapse],
  ...sample,
  // With a bare ref, vue-table updates only those components that also read the table's state.
  get data() {
    return data.value
  },
  columns,
})
</script>

<template>
  <PlainTable :table="table" />
</template>
