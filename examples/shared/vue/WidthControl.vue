<!-- A card whose width the visitor sets. -->
<script setup lang="ts">
import '../widthControl'

defineProps<{
  /** The width to start at, in pixels. Full by default. */
  start?: number
}>()
</script>

<template>
  <width-control :start="start">
    <div class="card"><slot /></div>
  </width-control>
</template>
