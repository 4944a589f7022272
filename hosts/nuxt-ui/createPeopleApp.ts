import ui from '@nuxt/ui/vue-plugin'
import { createApp, createSSRApp, type App } from 'vue'
import { readScenario } from '../shared/staff'
import PeopleTable from './PeopleTable.vue'
import RecipeTable from './RecipeTable.vue'

export function createPeopleApp(search: string, isOnServerFirst: boolean): App {
  const create = isOnServerFirst ? createSSRApp : createApp
  const isRecipe = readScenario(search).extras.includes('recipe')
  return (isRecipe ? create(RecipeTable) : create(PeopleTable, { search })).use(ui)
}
