import { VueQueryPlugin } from '@tanstack/vue-query'
import { createApp } from 'vue'
import { createRouter, createWebHistory, RouterView } from 'vue-router'
import CityPage from './CityPage.vue'

const router = createRouter({
  history: createWebHistory(),
  // The one page, at whatever path it is served.
  routes: [{ path: '/:folders*', component: CityPage }],
})

createApp(RouterView).use(router).use(VueQueryPlugin).mount('#app')
