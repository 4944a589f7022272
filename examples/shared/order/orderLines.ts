/** A line of the order. Its fields hold text as typed, so that "1." and "" survive a render. */
export interface OrderLine {
  sku: string
  product: string
  category: string
  quantity: string
  price: string
  note: string
}

export type FieldName = 'quantity' | 'price' | 'note'
export type EditLine = (sku: string, name: FieldName, value: string) => void

/** One quantity and one price are left for the visitor to fill in. */
export const initialLines: OrderLine[] = [
  { sku: 'paper', product: 'Copy paper', category: 'Stationery', quantity: '10', price: '4.50' },
  { sku: 'pens', product: 'Gel pens', category: 'Stationery', quantity: '', price: '1.20' },
  { sku: 'lamp', product: 'Desk lamp', category: 'Furniture', quantity: '2', price: '' },
  { sku: 'chair', product: 'Office chair', category: 'Furniture', quantity: '1', price: '189.00' },
  { sku: 'coffee', product: 'Coffee beans', category: 'Kitchen', quantity: '3', price: '12.75' },
].map((line) => ({ ...line, note: '' }))

export const CATEGORIES = [...new Set(initialLines.map(({ category }) => category))]

export const DELIVERIES = ['Standard', 'Express', 'Pick-up']
export const DEFAULT_ADDRESS = 'Head office'

export const editLine = (
  lines: OrderLine[],
  ...[sku, name, value]: Parameters<EditLine>
): OrderLine[] => lines.map((line) => (line.sku === sku ? { ...line, [name]: value } : line))

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' })

/** Added up in cents, which floating point holds exactly. An empty field counts as 0. */
export function formatTotal(lines: OrderLine[]): string {
  const cents = lines.map(
    ({ quantity, price }) => Number(quantity) * Math.round(Number(price) * 100),
  )
  return euros.format(cents.reduce((sum, amount) => sum + amount, 0) / 100)
}
