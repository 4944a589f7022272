import type { FieldName, OrderLine } from './orderLines'

export interface FieldAttributes {
  name: string
  value: string
  'aria-label': string
  type: 'number' | 'text'
  required?: boolean
  min?: number
  max?: number
  step?: number
  size?: number
}

const FIELDS = {
  quantity: { label: 'Quantity of', type: 'number', required: true, min: 0, max: 9999 },
  price: { label: 'Unit price of', type: 'number', required: true, min: 0, max: 99999, step: 0.01 },
  note: { label: 'Note on', type: 'text', size: 7 },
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
