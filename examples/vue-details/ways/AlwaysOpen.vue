<script setup lang="ts">
import { ResponsiveCollapse } from 'responsive-collapse/vue'
import { useVueTable } from '@tanstack/vue-table'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import PlainTable from '../PlainTable.vue'

const columns = [nameColumn, ...factColumns]

const table = useVueTable({
  _features: [ResponsiveCollapse],
  ...sample,
  columns,
  detailsMode: 'always',
})
</script>

<template>
  <PlainTable :table="table" />
</template>
