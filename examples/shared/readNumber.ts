/** Thousands set apart by one kind of mark: 1,000,000, 1.000.000, 1 000 000 or India's 10,00,000. */
const GROUPED = /^[1-9]\d{0,2}([,. '’])(\d{2,3}\1)*\d{3}$/
/** What comes before the last dot or comma, that mark, and the digits after it. */
const LAST_MARK = /^(.*)([.,])(\d*)$/

const keepDigits = (text: string): string => text.replace(/\D/g, '')

function readAsWhole(text: string): number {
  return /^\d+$/.test(text) || GROUPED.test(text) ? Number(keepDigits(text)) : NaN
}

/** 1.5 or 1,5, and 1,234.56 or 1.234,56. */
function readAsFraction(text: string): number {
  const [, whole = '', mark = '', decimals = ''] = LAST_MARK.exec(text) ?? []
  const isGrouped = GROUPED.test(whole) && !whole.includes(mark) && decimals.length <= 2
  return isGrouped || /^\d*$/.test(whole) ? Number(`${keepDigits(whole)}.${decimals}`) : NaN
}

/** What a typed number can mean: `1,5` has one reading, `1,500` has 1500 and 1.5, and `many` none. */
export function listReadings(typed: string): number[] {
  // NFKC makes plain digits and spaces of full-width and non-breaking ones.
  const text = typed.normalize('NFKC').trim()
  const readings = [readAsWhole(text), readAsFraction(text)]
  return readings.filter((reading) => Number.isSafeInteger(Math.trunc(reading)))
}

/** A number, or why the text is none. Blank text has neither. */
export interface TypedNumber {
  value?: number
  problem?: string
}

/** Reads a count as people type it. A count has no decimals, so 500.000 is 500,000. */
export function readWholeNumber(typed: string): TypedNumber {
  const text = typed.trim()
  if (!text) return {}
  const [value] = listReadings(text)
  if (value === undefined) return { problem: `Cannot read “${text}”. Type a number like 2,500.` }
  return Number.isInteger(value) ? { value } : { problem: `“${text}” is not a whole number.` }
}

/** Reads an amount of euros as people type it. It never guesses between two readings. */
export function readPrice(typed: string): TypedNumber {
  const text = typed.trim()
  if (!text) return {}
  const [value, other] = listReadings(text.replace(/€|eur(os?)?/i, ''))
  if (value === undefined) return { problem: `Cannot read “${text}”. Type a price like 19.99.` }
  if (other !== undefined) {
    const fix = `Type ${value}, or a price with two decimals.`
    return { problem: `“${text}” could mean ${value} or ${other}. ${fix}` }
  }
  const isInCents = Number(value.toFixed(2)) === value
  return isInCents ? { value } : { problem: `“${text}” has more than two decimals.` }
}
