import type { Client } from '@libsql/client'
import { SORTABLE_COLUMNS, type City } from './city'
import { foldText } from './foldText'
import { CITIES_TABLE, CITIES_VIEW, CITY_COLUMNS, getSortKey } from './tables'

/** Under a megabyte a statement, which suits a remote server too. */
const ROWS_PER_INSERT = 5000

const columns = Object.entries({ ...CITY_COLUMNS, nameFolded: 'TEXT', countryFolded: 'TEXT' })
const cityKeys = Object.keys(CITY_COLUMNS) as (keyof City)[]

function toValues(city: City): (string | number)[] {
  return [...cityKeys.map((key) => city[key]), foldText(city.name), foldText(city.country)]
}

/**
 * Writes the cities and their indexes. Every step can be repeated and none deletes anything, so a
 * fill may follow an interrupted one, or run beside another process's.
 */
export async function fillDatabase(database: Client, cities: City[]): Promise<void> {
  const write = (sql: string, ...args: string[]): Promise<unknown> =>
    database.batch([{ sql, args }], 'write')

  const definitions = columns.map(([name, type]) => `${name} ${type} NOT NULL`)
  await write(`CREATE TABLE IF NOT EXISTS ${CITIES_TABLE} (${definitions.join()})`)

  // In the order of the key, every insert is an append.
  const ordered = [...cities].sort((a, b) => a.id - b.id)
  const repeated = ordered.find((city, index) => city.id === ordered[index - 1]?.id)
  if (repeated) throw new Error(`Two cities have the id ${repeated.id}, so one would be lost.`)

  const values = columns.map((_, index) => `value ->> ${index}`)
  for (let start = 0; start < ordered.length; start += ROWS_PER_INSERT) {
    await write(
      `INSERT OR IGNORE INTO ${CITIES_TABLE} SELECT ${values.join()} FROM json_each(?)`,
      JSON.stringify(ordered.slice(start, start + ROWS_PER_INSERT).map(toValues)),
    )
  }

  // SQLite ends every index with the id, so these cover the tie-break as well.
  for (const key of SORTABLE_COLUMNS.filter((column) => column !== 'id').map(getSortKey)) {
    await write(`CREATE INDEX IF NOT EXISTS ${CITIES_TABLE}_${key} ON ${CITIES_TABLE} (${key})`)
  }
  await write(`CREATE VIEW IF NOT EXISTS ${CITIES_VIEW} AS SELECT * FROM ${CITIES_TABLE}`)
}
