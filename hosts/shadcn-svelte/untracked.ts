import { mount } from 'svelte'
import UntrackedTable from './UntrackedTable.svelte'

mount(UntrackedTable, { target: document.querySelector('#app')! })
