<script setup lang="ts">
import { detailsToggleColumn, ResponsiveCollapse } from 'responsive-collapse/vue'
import { useVueTable } from '@tanstack/vue-table'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import PlainTable from '../PlainTable.vue'

const columns = [detailsToggleColumn<Country>(), nameColumn, ...factColumns]

const table = useVueTable({ _features: [ResponsiveCollapse], ...sample, columns })
</script>

<template>
  <PlainTable :table="table" />
</template>
