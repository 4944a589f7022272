import type { FieldName, OrderLine } from './orderLines'

export interface FieldAttributes {
  name: string
  value: string
  'aria-label': string
  inputMode?: 'numeric' | 'decimal'
  required?: boolean
  size?: number
}

const FIELDS = {
  quantity: { label: 'Quantity of', inputMode: 'numeric', required: true },
  price: { label: 'Unit price of', inputMode: 'decimal', required: true },
  note: { label: 'Note on', size: 7 },
} as const

/** A field's name, value and rules. They are plain HTML: the plugin asks for nothing. */
export function getFieldAttributes(line: OrderLine, name: FieldName): FieldAttributes {
  const { label, ...rules } = FIELDS[name]
  return {
    ...rules,
    name: `${line.sku}.${name}`,
    value: line[name],
    'aria-label': `${label} ${line.product}`,
  }
}
