<!-- Says what is loading, or why there are no rows: none match, or the request failed. -->
<script setup lang="ts">
import { useTemplateRef } from 'vue'
import type { Cities } from '../cityQuery'

const props = defineProps<{ cities: Cities }>()

const notice = useTemplateRef('notice')
function retry(): void {
  // The button is about to go, and focus would fall to the page.
  notice.value?.focus({ preventScroll: true })
  props.cities.retry()
}
</script>

<template>
  <div class="city-progress" aria-live="polite">
    <p v-if="cities.progress">{{ cities.progress }}</p>
  </div>
  <div ref="notice" class="city-notice" tabindex="-1">
    <template v-if="cities.status === 'error'">
      <p role="alert">{{ cities.message }}</p>
      <button type="button" class="button" @click="retry">Retry</button>
    </template>
    <p v-else-if="cities.message">{{ cities.message }}</p>
  </div>
</template>
