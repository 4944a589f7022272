import { hydrate } from 'svelte'
import ServerTable from './ServerTable.svelte'

hydrate(ServerTable, { target: document.querySelector('#app')! })
