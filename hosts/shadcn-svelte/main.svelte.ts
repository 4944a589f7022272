import { mount, unmount } from 'svelte'
import { connectButtons } from '../shared/connectButtons'
import { people } from '../shared/people'
import PeopleTable from './PeopleTable.svelte'

let data = $state.raw(people)
const table = mount(PeopleTable, {
  target: document.querySelector('#app')!,
  props: {
    get data() {
      return data
    },
  },
})
connectButtons({ setData: (next) => (data = next), remove: () => void unmount(table) })
