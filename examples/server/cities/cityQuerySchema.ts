import { z } from 'zod'
import { MAX_PAGE_SIZE, MAX_SEARCH_LENGTH, REGIONS, SORTABLE_COLUMNS } from './city'
import { readList } from './readList'

/** Digits only: `Number` alone would take "", "1e3" and "0x10". */
function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): z.ZodType<number, string> {
  const range = max === Number.MAX_SAFE_INTEGER ? `of ${min} or more` : `from ${min} to ${max}`
  const error = `must be a whole number ${range}`
  return z
    .string({ error })
    .regex(/^\d+$/, error)
    .transform(Number)
    .pipe(z.number({ error }).min(min, error).max(max, `must be at most ${max}`))
}

function commaList<T>(item: z.ZodType<T, string>): z.ZodType<T[], string> {
  return z.string().transform(readList).pipe(z.array(item))
}

const sortError = `must be column.asc or column.desc, with a column from ${SORTABLE_COLUMNS.join(', ')}`
const sortTerm = z
  .string()
  .transform((term) => term.split('.'))
  .pipe(
    z.tuple([z.enum(SORTABLE_COLUMNS, sortError), z.enum(['asc', 'desc'], sortError)], sortError),
  )
  .transform(([id, direction]) => ({ id, desc: direction === 'desc' }))

const region = z
  .string()
  .transform((name) => REGIONS.find((known) => known.toLowerCase() === name) ?? name)
  .pipe(z.enum(REGIONS, `must be from ${REGIONS.join(', ')}`))

/** Turns a URL's parameters, as strings by name, into a query. Unknown ones are ignored. */
export const cityQuerySchema = z.object({
  page: wholeNumber(1).default(1),
  pageSize: wholeNumber(1, MAX_PAGE_SIZE).default(20),
  sort: commaList(sortTerm)
    .refine(
      (terms) => new Set(terms.map(({ id }) => id)).size === terms.length,
      'must name each column once',
    )
    .default([]),
  q: z
    .string()
    .max(MAX_SEARCH_LENGTH, `must be at most ${MAX_SEARCH_LENGTH} characters`)
    .default(''),
  region: commaList(region).default([]),
  minPopulation: wholeNumber(0).optional(),
  maxPopulation: wholeNumber(0).optional(),
})

export type CityQuery = z.output<typeof cityQuerySchema>
