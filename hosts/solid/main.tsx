import { createSignal } from 'solid-js'
import { render } from 'solid-js/web'
import { connectButtons } from '../shared/connectButtons'
import { people } from '../shared/people'
import { PeopleTable } from './PeopleTable'

const [data, setData] = createSignal(people)
const remove = render(() => <PeopleTable data={data()} />, document.querySelector('#app')!)
connectButtons({ setData, remove })
