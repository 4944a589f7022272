import type { Field, Person, WrappingSet } from './types'

const WORDS = `the order was held at the depot until a second driver could confirm which of two
  addresses on the label was current and whether anyone would be there to sign`.split(/\s+/)

/** Made-up text of about `most` words in the longest row, and fewer in the others. */
const write = (row: number, column: number, most: number): string =>
  Array.from(
    { length: Math.ceil((most * (3 + ((row * 7) % 5))) / 7) },
    (_, i) => WORDS[(row * 5 + column * 11 + i) % WORDS.length],
  ).join(' ')

const PROSE = { Subject: 4, Reporter: 2, Summary: 12, Cause: 7, Remedy: 9, Team: 2, Comment: 18 }

async function listRecords(set: WrappingSet, count: number): Promise<Record<string, string>[]> {
  if (set === 'prose') {
    return Array.from({ length: count }, (_, row) =>
      Object.fromEntries(
        Object.entries(PROSE).map(([title, most], i) => [title, write(row, i, most)]),
      ),
    )
  }
  const { default: countries } = await import('world-countries')
  return countries.slice(0, count).map((country) => ({
    Country: country.name.common,
    Capital: country.capital.join(', '),
    Region: country.region,
    Area: country.area.toLocaleString('en'),
    Languages: Object.values(country.languages).join(', '),
    Currencies: Object.values(country.currencies)
      .map(({ name }) => name)
      .join(', '),
    Subregion: country.subregion,
    'Official name': country.name.official,
    Domain: country.tld.join(' '),
  }))
}

/** Columns of text that can wrap, most important first. */
export async function loadWrappingSet(
  set: WrappingSet,
  count: number,
): Promise<{ fields: Field[]; data: Person[] }> {
  const records = await listRecords(set, count)
  return {
    fields: Object.keys(records[0]!).map((title, i) => ({
      id: `c${i}`,
      title,
      priority: i + 1,
      need: 0,
    })),
    data: records.map((record) =>
      Object.fromEntries(Object.values(record).map((value, i) => [`c${i}`, value])),
    ),
  }
}
