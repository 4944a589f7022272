/** Thousands set apart by one kind of mark: 1,000,000, 1.000.000, 1 000 000 or India's 10,00,000. */
const GROUPED = /^[1-9]\d{0,2}([,. '’])(\d{2,3}\1)*\d{3}$/
/** 1.5 or 1,5. Three digits after a comma are thousands, since these pages show them so. */
const FRACTION = /^\d*(\.\d*|,\d{0,2})$/

/** What a typed number can mean: `1,000` has one reading, `1.000` has two, and `many` has none. */
export function listReadings(typed: string): number[] {
  // NFKC makes plain digits and spaces of full-width and non-breaking ones.
  const text = typed.normalize('NFKC').trim()
  const readings: number[] = []
  if (/^\d+$/.test(text) || GROUPED.test(text)) readings.push(Number(text.replace(/\D/g, '')))
  if (FRACTION.test(text)) readings.push(Number(text.replace(',', '.')))
  return readings.filter((reading) => reading <= Number.MAX_SAFE_INTEGER)
}

/** A number, or why the text is none. Blank text has neither. */
export interface TypedNumber {
  value?: number
  problem?: string
}

/** Reads a count as people type it, rounded. It never guesses between two readings. */
export function readWholeNumber(typed: string): TypedNumber {
  const text = typed.trim()
  if (!text) return {}
  const [first, second] = listReadings(text)
  if (first === undefined) return { problem: `Cannot read “${text}”. Type a number like 25,000.` }
  if (second === undefined) return { value: Math.round(first) }
  const meanings = `${first.toLocaleString('en')} or ${second}`
  return { problem: `“${text}” could mean ${meanings}. Type it without the dot.` }
}
