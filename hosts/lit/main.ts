import { unsafeCSS } from 'lit'
import { connectButtons } from '../shared/connectButtons'
import pageCss from '../shared/page.css?inline'
import { people } from '../shared/people'
import { PeopleTable } from './PeopleTable'

// The page's own stylesheet stops at the shadow root.
PeopleTable.styles = unsafeCSS(pageCss)
customElements.define('people-table', PeopleTable)

const table = document.querySelector<PeopleTable>('people-table')!
table.data = people
connectButtons({ setData: (data) => (table.data = data), remove: () => table.remove() })
