import ui from '@nuxt/ui/vue-plugin'
import { createApp, createSSRApp, type App } from 'vue'
import PeopleTable from './PeopleTable.vue'

export const createPeopleApp = (search: string, isOnServerFirst: boolean): App =>
  (isOnServerFirst ? createSSRApp : createApp)(PeopleTable, { search }).use(ui)
