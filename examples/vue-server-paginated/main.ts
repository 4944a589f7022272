import { VueQueryPlugin } from '@tanstack/vue-query'
import { createApp } from 'vue'
import CityPage from './CityPage.vue'

createApp(CityPage).use(VueQueryPlugin).mount('#app')
