<script setup lang="ts">
import type { Component } from 'vue'
import { listWays, START_WIDTH } from '../shared/gallery/ways'
import { getSourceUrl } from '../shared/getSourceUrl'
import ExamplePage from '../shared/vue/ExamplePage.vue'
import WidthControl from '../shared/vue/WidthControl.vue'
import '../shared/gallery/gallery.css'

const demos = import.meta.glob<Component>('./ways/*.vue', { eager: true, import: 'default' })
</script>

<template>
  <ExamplePage
    title="Details in Vue"
    lead="The same four rows, with each way to show the columns that do not fit. Every demo has its own width."
    data="countries"
  >
    <div class="gallery">
      <nav id="demos" aria-label="Demos">
        <a v-for="[name, way] in listWays()" :key="name" :href="`#${name}`">{{ way.title }}</a>
      </nav>
      <div>
        <section
          v-for="[name, way] in listWays()"
          :id="name"
          :key="name"
          class="way"
          :aria-label="way.title"
        >
          <h2>{{ way.title }}</h2>
          <p>{{ way.text }}</p>
          <WidthControl :start="way.start ?? START_WIDTH">
            <component :is="demos[`./ways/${name}.vue`]" />
          </WidthControl>
          <footer>
            <a :href="getSourceUrl(`ways/${name}.vue`)">{{ name }}.vue</a>
            <a href="#demos">All demos</a>
          </footer>
        </section>
      </div>
    </div>
  </ExamplePage>
</template>
