import * as Dialog from '@radix-ui/react-dialog'
import { useState, type ReactElement } from 'react'
import { focusAddressButton } from '../shared/order/addressButton'
import type { EditLine, OrderLine } from '../shared/order/orderLines'

interface AddressDialogProps {
  line: OrderLine
  onSave: EditLine
  onClose: () => void
}

/** Rendered beside the table and not in a cell, so its draft outlasts any move of a column. */
export function AddressDialog({ line, onSave, onClose }: AddressDialogProps): ReactElement {
  const [draft, setDraft] = useState(line.address)

  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="order-backdrop" />
        <Dialog.Content
          className="card order-dialog"
          onCloseAutoFocus={() => focusAddressButton(line.sku)}
        >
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
              onClick={() => onSave(line.sku, { address: draft.trim() })}
            >
              Save
            </Dialog.Close>
          </footer>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  )
}
