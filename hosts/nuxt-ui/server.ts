// Prints what a server renders for the address in its argument.
import { renderToString } from 'vue/server-renderer'
import { createPeopleApp } from './createPeopleApp'

process.stdout.write(await renderToString(createPeopleApp(process.argv[2]!, true)))
