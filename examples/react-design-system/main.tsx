import { ExamplePage } from '../shared/react/ExamplePage'
import { mount } from '../shared/react/mount'
import { WidthControl } from '../shared/react/WidthControl'
import { CountriesTable } from './CountriesTable'
import './tailwind.css'

mount(
  <ExamplePage
    title="Design-system table"
    lead="Tailwind and table primitives in the manner of shadcn/ui. The primitives, the selection, the row menu and the column picker know nothing of the plugin."
    data="countries"
  >
    <WidthControl start={768}>
      <CountriesTable />
    </WidthControl>
  </ExamplePage>,
)
