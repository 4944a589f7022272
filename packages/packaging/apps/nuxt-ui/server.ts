import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import PeopleTable from './PeopleTable.vue'

console.log(await renderToString(createSSRApp(PeopleTable)))
