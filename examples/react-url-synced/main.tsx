import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { NuqsAdapter } from 'nuqs/adapters/react'
import { ExamplePage } from '../shared/react/ExamplePage'
import { mount } from '../shared/react/mount'
import { WidthControl } from '../shared/react/WidthControl'
import { CityTable } from './CityTable'

mount(
  <NuqsAdapter>
    <QueryClientProvider client={new QueryClient()}>
      <ExamplePage
        title="URL-synced table in React"
        lead="The address holds the page, sort, filters, chosen columns and open rows. What collapses is left to the screen that opens the link."
        data="cities"
      >
        <WidthControl start={768}>
          <CityTable />
        </WidthControl>
      </ExamplePage>
    </QueryClientProvider>
  </NuqsAdapter>,
)
