import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { PeopleTable } from './PeopleTable'

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <PeopleTable />
  </StrictMode>,
)
