import { ExamplePage } from '../shared/react/ExamplePage'
import { mount } from '../shared/react/mount'
import { WidthControl } from '../shared/react/WidthControl'
import { OrderForm } from './OrderForm'

mount(
  <ExamplePage
    title="Order form in React"
    lead="The form sends and checks the same fields at any width. Narrow it and send it: a required field in a closed row opens the row. The order is kept above the table, so neither a filter nor a column that moves loses any of it."
  >
    <WidthControl>
      <OrderForm />
    </WidthControl>
  </ExamplePage>,
)
