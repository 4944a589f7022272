import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import PeopleTable from './PeopleTable.vue'

void renderToString(createSSRApp(PeopleTable)).then(console.log)
