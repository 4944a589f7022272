import type { OrderLine } from './orderLines'

const getId = (sku: string): string => `address-${sku}`

/** For details, which have room for a whole address. */
export const joinLines = (address: string): string => address.replace(/,?\s*\n\s*/g, ', ')

/** For the grid. */
export const toFirstLine = (address: string): string => address.replace(/,?\s*\n[^]*/, '…')

/** The attributes of the button that shows a line's address, and opens the dialog. */
export const getAddressAttributes = ({
  sku,
  product,
  address,
}: OrderLine): Record<string, string> => ({
  id: getId(sku),
  title: address,
  'aria-label': `Ship ${product} to ${joinLines(address)}`,
  'aria-haspopup': 'dialog',
})

/** By its id, since the button is another element if its column moved while the dialog was open. */
export function focusAddressButton(sku: string): void {
  document.getElementById(getId(sku))?.focus()
}
