import { ExamplePage } from '../shared/react/ExamplePage'
import { mount } from '../shared/react/mount'
import { WidthControl } from '../shared/react/WidthControl'
import { CountriesTable } from './CountriesTable'

mount(
  <ExamplePage
    title="Countries in React"
    lead="Twelve columns, and not one width or breakpoint. Narrow the table: the least important columns move into the details under each row."
    data="countries"
  >
    <WidthControl>
      <CountriesTable />
    </WidthControl>
  </ExamplePage>,
)
