import * as Select from '@radix-ui/react-select'
import type { ReactElement } from 'react'
import { DELIVERIES, type OrderLine } from '../shared/order/orderLines'

interface DeliverySelectProps {
  line: OrderLine
  onChange: (delivery: string) => void
}

/** Radix puts the choice in the form under `name`. */
export function DeliverySelect({ line, onChange }: DeliverySelectProps): ReactElement {
  return (
    <Select.Root name={`${line.sku}.delivery`} value={line.delivery} onValueChange={onChange}>
      <Select.Trigger className="input order-select" aria-label={`Delivery of ${line.product}`}>
        <Select.Value>{line.delivery}</Select.Value>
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
