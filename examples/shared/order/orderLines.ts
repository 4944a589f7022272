/**
 * A line of the order, with all that can be entered for it. A filter unmounts cells, so they keep
 * nothing themselves. Numbers are text as typed, so that "1." and "" survive a render.
 */
export interface OrderLine {
  sku: string
  product: string
  category: string
  quantity: string
  price: string
  note: string
  delivery: string
  address: string
  quote?: File
}

export type FieldName = 'quantity' | 'price' | 'note'
export type EditLine = (sku: string, change: Partial<OrderLine>) => void

/** One quantity and one price are left for the visitor to fill in. */
export const initialLines: OrderLine[] = [
  { sku: 'paper', product: 'Copy paper', category: 'Stationery', quantity: '10', price: '4.50' },
  { sku: 'pens', product: 'Gel pens', category: 'Stationery', quantity: '', price: '1.20' },
  { sku: 'lamp', product: 'Desk lamp', category: 'Furniture', quantity: '2', price: '' },
  { sku: 'chair', product: 'Office chair', category: 'Furniture', quantity: '1', price: '189.00' },
  { sku: 'coffee', product: 'Coffee beans', category: 'Kitchen', quantity: '3', price: '12.75' },
].map((line) => ({ ...line, note: '', delivery: 'Standard', address: 'Head office' }))

export const CATEGORIES = [...new Set(initialLines.map(({ category }) => category))]

export const DELIVERIES = ['Standard', 'Express', 'Pick-up']

export const editLine = (
  lines: OrderLine[],
  sku: string,
  change: Partial<OrderLine>,
): OrderLine[] => lines.map((line) => (line.sku === sku ? { ...line, ...change } : line))
