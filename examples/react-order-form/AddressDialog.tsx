import * as Dialog from '@radix-ui/react-dialog'
import { useState, type ReactElement } from 'react'
import { DEFAULT_ADDRESS, type OrderLine } from '../shared/order/orderLines'

/** The address and its draft are this cell's own state. A hidden field puts the address in the form. */
export function AddressDialog({ line }: { line: OrderLine }): ReactElement {
  const [address, setAddress] = useState(DEFAULT_ADDRESS)
  const [draft, setDraft] = useState('')

  return (
    <Dialog.Root onOpenChange={(isOpen) => isOpen && setDraft(address)}>
      <input type="hidden" name={`${line.sku}.address`} value={address} />
      <Dialog.Trigger
        className="button order-address"
        aria-label={`Ship ${line.product} to ${address}`}
      >
        {address}
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="order-backdrop" />
        <Dialog.Content className="card order-dialog">
          <Dialog.Title>Ship {line.product} to</Dialog.Title>
          <Dialog.Description className="muted">Other lines keep their address.</Dialog.Description>
          <textarea
            className="input"
            aria-label="Address"
            rows={3}
            value={draft}
            onChange={(event) => setDraft(event.target.value)}
          />
          <footer>
            <Dialog.Close className="button">Cancel</Dialog.Close>
            <Dialog.Close
              className="button order-primary"
              disabled={!draft.trim()}
              onClick={() => setAddress(draft.trim())}
            >
              Save
            </Dialog.Close>
          </footer>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  )
}
