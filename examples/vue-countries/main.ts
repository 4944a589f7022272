import { createApp } from 'vue'
import CountriesPage from './CountriesPage.vue'

createApp(CountriesPage).mount('#app')
