<script setup lang="ts">
import ExamplePage from '../shared/vue/ExamplePage.vue'
import WidthControl from '../shared/vue/WidthControl.vue'
import CountriesTable from './CountriesTable.vue'
</script>

<template>
  <ExamplePage
    title="Countries in Vue"
    lead="Twelve columns, and not one width or breakpoint. Narrow the table: the least important columns move into the details under each row."
    data="countries"
  >
    <WidthControl>
      <CountriesTable />
    </WidthControl>
  </ExamplePage>
</template>
