import { MantineProvider } from '@mantine/core'
import '@mantine/core/styles.css'
import 'mantine-react-table/styles.css'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { PeopleTable } from './PeopleTable'

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <MantineProvider>
      <PeopleTable />
    </MantineProvider>
  </StrictMode>,
)
