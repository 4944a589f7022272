// The quantity and the price are text fields, since a number field reads 19,99 as 1999.
import { readPrice, readWholeNumber, type TypedNumber } from '../readNumber'
import type { FieldName, OrderLine } from './orderLines'

const RULES = {
  quantity: { read: readWholeNumber, max: 9999, decimals: 0 },
  price: { read: readPrice, max: 99999, decimals: 2 },
}

function readField(line: OrderLine, name: keyof typeof RULES): TypedNumber {
  const { read, max } = RULES[name]
  const typed = read(line[name])
  const isTooLarge = (typed.value ?? 0) > max
  return isTooLarge ? { problem: `The ${name} can be at most ${max.toLocaleString('en')}.` } : typed
}

/** Has the browser refuse the form, and say why, while this field's number cannot be read. */
export function checkField(input: HTMLInputElement | null, line: OrderLine, name: FieldName): void {
  if (name !== 'note') input?.setCustomValidity(readField(line, name).problem ?? '')
}

/** A line with its numbers as a server expects them: 19,9 becomes 19.90. Other text is kept. */
export function withPlainNumbers(line: OrderLine): OrderLine {
  const toPlain = (name: keyof typeof RULES): string =>
    readField(line, name).value?.toFixed(RULES[name].decimals) ?? line[name]
  return { ...line, quantity: toPlain('quantity'), price: toPlain('price') }
}

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' })

/** Floating point holds cents exactly. An empty field counts as 0, and one with a problem as NaN. */
function toCents(line: OrderLine): number {
  const [quantity, price] = [readField(line, 'quantity'), readField(line, 'price')]
  if (quantity.problem || price.problem) return NaN
  return (quantity.value ?? 0) * Math.round((price.value ?? 0) * 100)
}

export function formatTotal(lines: OrderLine[]): string {
  const cents = lines.reduce((sum, line) => sum + toCents(line), 0)
  return Number.isNaN(cents) ? '—' : euros.format(cents / 100)
}
