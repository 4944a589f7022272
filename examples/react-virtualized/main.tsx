import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { ExamplePage } from '../shared/react/ExamplePage'
import { mount } from '../shared/react/mount'
import { WidthControl } from '../shared/react/WidthControl'
import { VirtualTable } from './VirtualTable'
import './virtualTable.css'

mount(
  <QueryClientProvider client={new QueryClient()}>
    <ExamplePage
      title="Virtualized table"
      lead="The 100,000 largest cities, with TanStack Virtual. Rows are fetched as you scroll, and their details can have any height."
      data="cities"
    >
      <WidthControl start={768}>
        <VirtualTable />
      </WidthControl>
    </ExamplePage>
  </QueryClientProvider>,
)
