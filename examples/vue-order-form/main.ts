import { createApp } from 'vue'
import OrderPage from './OrderPage.vue'

createApp(OrderPage).mount('#app')
