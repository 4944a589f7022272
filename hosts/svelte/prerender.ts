// Stands in for a server: it puts the table's markup into the page that Vite has built.
import { readFileSync, writeFileSync } from 'node:fs'
import { render } from 'svelte/server'
import ServerTable from './ServerTable.svelte'

const path = '../dist/svelte/server.html'
const { body } = render(ServerTable)
const page = readFileSync(path, 'utf8').replace('<div id="app">', (opening) => opening + body)
writeFileSync(path, page)
