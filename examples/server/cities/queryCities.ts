import type { Client, InValue } from '@libsql/client'
import type { City, CityPage } from './city'
import type { CityQuery } from './cityQuerySchema'
import { matchName } from './matchName'
import { CITIES_VIEW, CITY_COLUMNS, getSortKey } from './tables'

function toWhere(query: CityQuery): { where: string; args: InValue[] } {
  const conditions: string[] = []
  const args: InValue[] = []
  const add = (condition: string, ...values: InValue[]): void => {
    conditions.push(condition)
    args.push(...values)
  }
  const search = matchName(query.q)
  const regions = [...new Set(query.region)]
  // For most searches, the subquery scans only the index of names.
  if (search) add(`id IN (SELECT id FROM ${CITIES_VIEW} WHERE ${search.sql})`, ...search.args)
  if (regions.length > 0) add(`region IN (${regions.map(() => '?').join()})`, ...regions)
  if (query.minPopulation !== undefined) add('population >= ?', query.minPopulation)
  if (query.maxPopulation !== undefined) add('population <= ?', query.maxPopulation)
  return { where: conditions.length > 0 ? `WHERE ${conditions.join(' AND ')}` : '', args }
}

function toOrderBy(sort: CityQuery['sort']): string {
  const terms: CityQuery['sort'] = sort.length > 0 ? sort : [{ id: 'population', desc: true }]
  // The id breaks ties. It runs the way the last term does, so that one index serves both.
  return [...terms, { id: 'id' as const, desc: terms.at(-1)?.desc }]
    .map(({ id, desc }) => `${getSortKey(id)} ${desc ? 'DESC' : 'ASC'}`)
    .join()
}

/** One page of the cities that match a query from `cityQuerySchema`. Past the end it has no rows. */
export async function queryCities(database: Client, query: CityQuery): Promise<CityPage> {
  const { where, args } = toWhere(query)
  const offset = BigInt(query.page - 1) * BigInt(query.pageSize)
  const [count, page] = await database.batch(
    [
      { sql: `SELECT count(*) FROM ${CITIES_VIEW} ${where}`, args },
      {
        sql: `SELECT ${Object.keys(CITY_COLUMNS).join()} FROM ${CITIES_VIEW} ${where}
              ORDER BY ${toOrderBy(query.sort)} LIMIT ? OFFSET ?`,
        args: [...args, BigInt(query.pageSize), offset],
      },
    ],
    'read',
  )
  return {
    // Copied, because a server component may pass on only plain objects.
    rows: page?.rows.map((row) => ({ ...row }) as unknown as City) ?? [],
    rowCount: Number(count?.rows[0]?.[0]),
  }
}
