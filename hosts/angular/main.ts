// Angular's packages are published half compiled, and Vite does not link them as its own CLI does.
import '@angular/compiler'
import { createComponent, provideZonelessChangeDetection } from '@angular/core'
import { createApplication } from '@angular/platform-browser'
import { connectButtons } from '../shared/connectButtons'
import { people } from '../shared/people'
import { PeopleTable } from './PeopleTable'

const app = await createApplication({ providers: [provideZonelessChangeDetection()] })
const table = createComponent(PeopleTable, {
  environmentInjector: app.injector,
  hostElement: document.querySelector('people-table')!,
})
table.setInput('data', people)
app.attachView(table.hostView)
connectButtons({ setData: (data) => table.setInput('data', data), remove: () => table.destroy() })
