<script setup lang="ts">
import { shallowRef } from 'vue'

defineProps<{ place: string }>()

// The count is this component's own, so it would be lost if the cell were mounted anew.
const nights = shallowRef(0)
</script>

<template>
  <span class="stepper" role="group" :aria-label="`Nights in ${place}`">
    <button
      type="button"
      class="button"
      aria-label="Fewer"
      @click="nights = Math.max(0, nights - 1)"
    >
      −
    </button>
    <output>{{ nights }}</output>
    <button type="button" class="button" aria-label="More" @click="nights++">+</button>
  </span>
</template>
