<script setup lang="ts">
import { onMounted, ref, useRequestURL } from '#imports'
import { readScenario } from '../../shared/staff'
import OrdersTable from './OrdersTable.vue'
import PeopleTable from './PeopleTable.vue'
import RecipeTable from './RecipeTable.vue'

const { search } = useRequestURL()
const { extras } = readScenario(search)
const isHydrated = ref(false)
onMounted(() => (isHydrated.value = true))
</script>

<template>
  <main :data-hydrated="isHydrated">
    <h1>Nuxt UI</h1>
    <form>
      <RecipeTable v-if="extras.includes('recipe')" />
      <OrdersTable v-else-if="extras.includes('orders')" />
      <PeopleTable v-else :search />
    </form>
  </main>
</template>
