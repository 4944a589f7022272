import { ExamplePage } from '../shared/react/ExamplePage'
import { mount } from '../shared/react/mount'
import { WidthControl } from '../shared/react/WidthControl'
import { CountriesTable } from './CountriesTable'

mount(
  <ExamplePage
    title="TanStack Table v9"
    lead="The same hook, components and column keys as on v8. Only the import and the way to register the feature differ."
    data="countries"
  >
    <WidthControl start={768}>
      <CountriesTable />
    </WidthControl>
  </ExamplePage>,
)
