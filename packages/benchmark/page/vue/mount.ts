import { createApp } from 'vue'
import type { Mount, Mounted } from '../types'
import PeopleTable from './PeopleTable.vue'

export const mount: Mount = (stage, job) =>
  createApp(PeopleTable, { job }).mount(stage) as unknown as Mounted
