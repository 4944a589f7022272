import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { ExamplePage } from '../shared/react/ExamplePage'
import { mount } from '../shared/react/mount'
import { WidthControl } from '../shared/react/WidthControl'
import { CityTable } from './CityTable'

mount(
  <QueryClientProvider client={new QueryClient()}>
    <ExamplePage
      title="Server-paginated table in React"
      lead="The server pages, sorts and filters every city in the data set. Resizing the table or opening a row fetches nothing."
      data="cities"
    >
      <WidthControl start={768}>
        <CityTable />
      </WidthControl>
    </ExamplePage>
  </QueryClientProvider>,
)
