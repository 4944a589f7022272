<script setup lang="ts">
import type { Component } from 'vue'
import { listWays, START_WIDTH } from '../shared/gallery/ways'
import ExamplePage from '../shared/vue/ExamplePage.vue'
import WidthControl from '../shared/vue/WidthControl.vue'
import '../shared/gallery/gallery.css'

const demos = import.meta.glob<Component>('./ways/*.vue', { eager: true, import: 'default' })
const sources = import.meta.glob<string>('./ways/*.vue', {
  eager: true,
  query: '?raw',
  import: 'default',
})
</script>

<template>
  <ExamplePage
    title="Details in Vue"
    lead="The same four rows, with each way to show the columns that do not fit. Every demo has its own width, and its source below it."
    data="countries"
  >
    <section v-for="[name, way] in listWays()" :key="name" class="way" :aria-label="way.title">
      <header>
        <h2>{{ way.title }}</h2>
        <p>{{ way.text }}</p>
      </header>
      <div>
        <WidthControl :start="way.start ?? START_WIDTH">
          <component :is="demos[`./ways/${name}.vue`]" />
        </WidthControl>
        <details class="source">
          <summary>{{ name }}.vue</summary>
          <pre class="card"><code>{{ sources[`./ways/${name}.vue`] }}</code></pre>
        </details>
      </div>
    </section>
  </ExamplePage>
</template>
