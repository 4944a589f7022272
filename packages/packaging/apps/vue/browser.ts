import '@responsive-collapse/core/styles.css'
import { createApp } from 'vue'
import PeopleTable from './PeopleTable.vue'

createApp(PeopleTable).mount('#app')
