import * as Select from '@radix-ui/react-select'
import type { ReactElement } from 'react'
import { DELIVERIES, type OrderLine } from '../shared/order/orderLines'

/** Radix keeps the choice, and puts it in the form under `name`. */
export function DeliverySelect({ line }: { line: OrderLine }): ReactElement {
  return (
    <Select.Root name={`${line.sku}.delivery`} defaultValue={DELIVERIES[0]}>
      <Select.Trigger className="input order-select" aria-label={`Delivery of ${line.product}`}>
        <Select.Value />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content className="card order-options" position="popper" sideOffset={4}>
          <Select.Viewport>
            {DELIVERIES.map((delivery) => (
              <Select.Item key={delivery} value={delivery}>
                <Select.ItemText>{delivery}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  )
}
