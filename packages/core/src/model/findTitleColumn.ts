import { readSafely } from './readSafely'
import type { HostColumn } from './types/host'

/** How many records are looked at. */
const SAMPLE_SIZE = 10

/** A column's id says what it holds by its last word, as `first_name` and `userId` do. */
const NAME_ID = /(name|title)$/i
const KEY_ID = /(^|[\W_])(id|ID|uuid|key|code|sku)$|[a-z](Id|ID|Key|Code)$/

/** Text that has letters, but is not words. */
const NOT_WORDS = [
  // A code: `ORD-1001`, `m5gr84i9`, `2024-05-01T09:30:00Z`.
  /^(?=.*\d)[\w#:.+-]+$/,
  // A date: `May 1, 2024`, `1st May 2024`.
  /\b\d\d?\D+\d{4}\b/,
  // The address of a picture: `https://…`, `/p.svg`, `avatars/ann.png`.
  /^(https?:|data:|blob:|\.*\/)|\.(png|jpe?g|gif|svg|webp|avif)$/i,
]

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0

/** As in `USD`, `kg` or `May`. */
const MAX_UNIT_LETTERS = 3

/** `10:30 AM`, `USD 5` and `1.2 MB` are numbers, as they have only a unit, or no more letters than digits. */
export function isWords(value: unknown): boolean {
  // `\d` matches only 0 to 9, and not Arabic or Thai digits.
  const text = typeof value === 'string' ? value.replace(/\p{Nd}/gu, '0') : ''
  const digits = count(text, /\d/g)
  return (
    count(text, /\p{L}/gu) > (digits && Math.max(digits, MAX_UNIT_LETTERS)) &&
    !NOT_WORDS.some((it) => it.test(text))
  )
}

/** How well a column would name the rows: not at all, by words that repeat, or by words that differ. */
export const NO_WORDS = 0
export const WORDS = 1
export const NAMES = 2

/** Rates a column by its id, and by one value or text for each of the first rows. */
export function rateAsTitle(id: string, values: unknown[]): number {
  if (NAME_ID.test(id)) return NAMES
  // A column `ownerId` may show "Ann Lee".
  const words = values.filter((it) => isWords(it) && (!KEY_ID.test(id) || /\s/.test(`${it}`)))
  if (words.length <= values.filter(Boolean).length / 2) return NO_WORDS
  return new Set(words).size > values.length / 2 ? NAMES : WORDS
}

/** Goes by ids and values, for where there are no cells to look at, as on a server. */
export function findTitleColumn(
  columns: HostColumn[],
  data: readonly unknown[] | undefined,
): HostColumn | undefined {
  const records = data?.slice?.(0, SAMPLE_SIZE) ?? []
  const rate = ({ id, accessorFn }: HostColumn): number =>
    rateAsTitle(
      id,
      records.map((record, i) => readSafely(() => accessorFn!(record, i))),
    )
  return columns.find((it) => rate(it) === NAMES) ?? columns.find(rate)
}
