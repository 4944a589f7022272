<script setup lang="ts">
import UTable, { type TableColumn } from '@nuxt/ui/components/Table.vue'
import { withResponsiveCollapse } from '@responsive-collapse/vue/nuxt-ui'

const ResponsiveTable = withResponsiveCollapse(UTable)
const data = [{ name: 'Ada', email: 'ada@example.com' }]
const columns: TableColumn<(typeof data)[number]>[] = [
  { accessorKey: 'name', header: 'Name', responsivePriority: 1 },
  { accessorKey: 'email', header: 'Email', collapse: 'auto' },
]
</script>

<template>
  <ResponsiveTable :data :columns :initial-container-width="240" details-mode="always">
    <template #email-cell="{ row }">
      <i>{{ row.original.email }}</i>
    </template>
  </ResponsiveTable>
  <!-- @vue-expect-error Our props have their types, and are not merely let through. -->
  <ResponsiveTable v-if="false" :data details-mode="sometimes" />
</template>
