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

/** `10:30 AM`, `USD 100` and `1.2 MB` are numbers, as they have no more letters than digits. */
const isWords = (value: unknown): boolean =>
  typeof value === 'string' &&
  count(value, /\p{L}/gu) > count(value, /\d/g) &&
  !NOT_WORDS.some((it) => it.test(value))

function holdsWords({ id, accessorFn }: HostColumn, records: readonly unknown[]): boolean {
  if (NAME_ID.test(id)) return true
  if (KEY_ID.test(id)) return false
  const values = records
    .map((record, i) => readSafely(() => accessorFn!(record, i)))
    .filter(Boolean)
  return values.filter(isWords).length > values.length / 2
}

/** The first column of words. It goes by ids and values and not by the page, so that a server agrees. */
export function findTitleColumn(
  columns: HostColumn[],
  data: readonly unknown[] | undefined,
): HostColumn | undefined {
  const records = data?.slice?.(0, SAMPLE_SIZE) ?? []
  return columns.find((column) => holdsWords(column, records))
}
