import { ExamplePage } from '../shared/react/ExamplePage'
import { mount } from '../shared/react/mount'
import { WidthControl } from '../shared/react/WidthControl'
import { OrderForm } from './OrderForm'

mount(
  <ExamplePage
    title="Order form in React"
    lead="The form sends and checks the same fields at any width. Narrow it and send it: a required field in a closed row opens the row. A choice, a file or an open dialog is never lost, and the filter and the total stay in reach."
  >
    <WidthControl>
      <OrderForm />
    </WidthControl>
  </ExamplePage>,
)
