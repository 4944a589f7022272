import { cityQuerySchema, type CityQuery } from '../../server/cities/cityQuerySchema'

export type SearchParams = Record<string, string | string[] | undefined>

const NAMES = ['page', 'sort', 'q'] as const

/** Links get mangled, so a bad parameter falls back to its default and the others still count. */
export function readQuery(params: SearchParams): CityQuery {
  const valid = NAMES.filter((name) => cityQuerySchema.shape[name].safeParse(params[name]).success)
  return cityQuerySchema.parse(Object.fromEntries(valid.map((name) => [name, params[name]])))
}

export const formatSort = ({ sort }: CityQuery): string =>
  sort.map(({ id, desc }) => `${id}.${desc ? 'desc' : 'asc'}`).join()

export function toHref(query: CityQuery, page: number): string {
  const params = Object.entries({ page: String(page), sort: formatSort(query), q: query.q })
  return `/?${new URLSearchParams(params.filter(([, value]) => value))}`
}
