<script setup lang="ts">
import { credits, type DataSet } from '../credits'
import '../theme.css'

defineProps<{
  title: string
  lead: string
  /** The data set to credit, if the page uses one. */
  data?: DataSet
}>()
</script>

<template>
  <header class="site-header">
    <span class="brand">Responsive Collapse</span>
    <a href="/">All examples</a>
  </header>
  <main class="page">
    <h1>{{ title }}</h1>
    <p class="lead">{{ lead }}</p>
    <slot />
  </main>
  <footer class="site-footer">
    <template v-if="data">
      Data: <a :href="credits[data].href">{{ credits[data].source }}</a> ({{
        credits[data].licence
      }})
    </template>
  </footer>
</template>
