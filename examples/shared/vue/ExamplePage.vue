<script setup lang="ts">
import { credits, type DataSet } from '../credits'
import { getSourceUrl } from '../getSourceUrl'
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
    <a class="brand" href="/">Responsive Collapse</a>
    <nav aria-label="Site"><a href="/#examples">Examples</a> <a href="/manual/">Manual</a></nav>
  </header>
  <main class="page">
    <h1>{{ title }}</h1>
    <p class="lead">{{ lead }} <a :href="getSourceUrl()">View the source</a></p>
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
