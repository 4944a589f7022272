import { createPeopleApp } from './createPeopleApp'
import './main.css'

const root = document.getElementById('app')!
createPeopleApp(location.search, root.hasChildNodes()).mount(root)
