<script setup lang="ts">
import ExamplePage from '../shared/vue/ExamplePage.vue'
import WidthControl from '../shared/vue/WidthControl.vue'
import OrderForm from './OrderForm.vue'
</script>

<template>
  <ExamplePage
    title="Order form in Vue"
    lead="The form sends and checks the same fields at any width. Narrow it and send it: a required field in a closed row opens the row. The order is kept above the table, so neither a filter nor a column that moves loses any of it."
  >
    <WidthControl>
      <OrderForm />
    </WidthControl>
  </ExamplePage>
</template>
