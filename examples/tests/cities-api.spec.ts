import { expect, test, type APIRequestContext } from '@playwright/test'
import places from 'all-the-cities'
import countries from 'world-countries'

const countryOf = new Map(countries.map((country) => [country.cca2, country]))
const regionOf = (place) => countryOf.get(place.country)!.region
const byPopulation = [...places].sort((a, b) => b.population - a.population || b.cityId - a.cityId)
const ids = (list) => list.map((item) => item.cityId ?? item.id)

async function get(request: APIRequestContext, params: Record<string, string | number>) {
  const response = await request.get('/api/cities', { params })
  expect(response.status()).toBe(200)
  return response.json()
}

async function getAll(request: APIRequestContext, params: Record<string, string | number>) {
  const all = []
  for (let page = 1; ; page++) {
    const { rows, rowCount } = await get(request, { ...params, page, pageSize: 200 })
    all.push(...rows)
    if (rows.length > 0) continue
    expect(all).toHaveLength(rowCount)
    return all
  }
}

test('answers with the 20 largest cities, joined to their countries', async ({ request }) => {
  const { rows, rowCount } = await get(request, {})
  expect(rowCount).toBe(135_233)
  expect(ids(rows)).toEqual(ids(byPopulation.slice(0, 20)))
  expect(rows[0]).toEqual({
    id: 1796236,
    name: 'Shanghai',
    country: 'China',
    countryCode: 'CN',
    population: 22315474,
    region: 'Asia',
    subregion: 'Eastern Asia',
    kind: 'Regional seat',
    latitude: 31.22222,
    longitude: 121.45806,
    currencies: 'CNY',
    languages: 'Chinese',
  })
})

test('pages match the data set, through its ties to its end and past it', async ({ request }) => {
  // The last 64 pages all have a population of 0.
  for (const page of [1, 2, 338, 650, 651, 677, 678, Number.MAX_SAFE_INTEGER]) {
    const { rows, rowCount } = await get(request, { page, pageSize: 200, sort: 'population.desc' })
    const expected = byPopulation.slice((page - 1) * 200, page * 200)
    expect(rowCount).toBe(places.length)
    expect(rows.map((row) => [row.id, row.name, row.population, row.country])).toEqual(
      expected.map((p) => [p.cityId, p.name, p.population, countryOf.get(p.country)!.name.common]),
    )
  }
})

test('no row repeats or goes missing across pages, whatever the sort', async ({ request }) => {
  const large = places.filter((place) => place.population >= 1_000_000)
  expect(large.length).toBeGreaterThan(200)
  for (const column of ['region', 'subregion', 'kind', 'population', 'latitude', 'longitude']) {
    const rows = await getAll(request, { minPopulation: 1_000_000, sort: `${column}.asc` })
    const reversed = await getAll(request, { minPopulation: 1_000_000, sort: `${column}.desc` })
    const expected = [...rows].sort((a, b) =>
      a[column] === b[column] ? a.id - b.id : a[column] < b[column] ? -1 : 1,
    )
    expect(ids(rows).sort()).toEqual(ids(large).sort())
    expect(ids(rows)).toEqual(ids(expected))
    expect(ids(reversed)).toEqual(ids(expected).reverse())
  }
})

test('sorts by several columns', async ({ request }) => {
  const { rows } = await get(request, { sort: 'region.asc,population.desc' })
  expect(ids(rows)).toEqual(ids(byPopulation.filter((p) => regionOf(p) === 'Africa').slice(0, 20)))
})

test('sorts names without regard to accents', async ({ request }) => {
  const cities = await getAll(request, { minPopulation: 3_000_000, sort: 'name.asc' })
  const names = cities.map((city) => city.name)
  expect(names.indexOf('São Paulo')).toBeGreaterThan(names.indexOf('Santiago'))
  expect(names.indexOf('São Paulo')).toBeLessThan(names.indexOf('Seoul'))
  const { rows } = await get(request, { sort: 'country.desc' })
  expect(rows[0].country).toBe('Zimbabwe')
})

test('filters by regions and by a range that includes its ends', async ({ request }) => {
  const [minPopulation, maxPopulation] = [5000, 5010]
  const expected = byPopulation
    .filter((p) => p.population >= minPopulation && p.population <= maxPopulation)
    .filter((p) => ['Asia', 'Europe'].includes(regionOf(p)))
  const rows = await getAll(request, { region: 'Asia,Europe', minPopulation, maxPopulation })
  expect(ids(rows)).toEqual(ids(expected))
  expect([rows[0].population, rows.at(-1).population]).toEqual([maxPopulation, minPopulation])

  const repeated = await request.get('/api/cities?region=Asia&region=Europe&maxPopulation=0')
  expect((await repeated.json()).rowCount).toBe(
    places.filter((p) => p.population === 0 && ['Asia', 'Europe'].includes(regionOf(p))).length,
  )
})

test('search ignores case and accents', async ({ request }) => {
  for (const [q, name] of [
    ['sao paulo', 'São Paulo'],
    [' SÃO PAULO ', 'São Paulo'],
    ['Sa\u0303o Paulo', 'São Paulo'],
    ['lodz', 'Łódź'],
    ['TROMSO', 'Tromsø'],
    ['giessen', 'Gießen'],
    ['izmir', 'İzmir'],
    ['LÖNDÖN', 'London'],
    ["xi'an", 'Xi’an'],
  ]) {
    expect((await get(request, { q })).rows[0]?.name, q).toBe(name)
  }
})

test('search takes a name as people type it', async ({ request }) => {
  for (const [q, ...names] of [
    ['saint denis', 'Saint-Denis'],
    ['st louis', 'St. Louis', 'Saint-Louis', 'East Saint Louis'],
    ['Saint Louis', 'St. Louis', 'Saint-Louis'],
    ['st.louis', 'St. Louis'],
    ['winston salem', 'Winston-Salem'],
    ['Winston – Salem', 'Winston-Salem'],
    ['new  york', 'New York City'],
    ['new\u00a0york', 'New York City'],
    ['new-york', 'New York City'],
    ['st johns', "St. John's"],
    ['saint', 'St. Louis', 'Saint Petersburg'],
    ['ft worth', 'Fort Worth'],
    ['xi´an', 'Xi’an'],
    ['st lond', 'East London'],
    ['washington dc', 'Washington, D.C.'],
    ['Washington, DC', 'Washington, D.C.'],
    ['washington d.c.', 'Washington, D.C.'],
    ['koeln', 'Köln'],
    ['neuenbuerg', 'Neuenbürg'],
    ['tromsoe', 'Tromsø'],
    ['aarhus', 'Århus'],
  ]) {
    const found = (await get(request, { q, pageSize: 200 })).rows.map((row) => row.name)
    expect(found, q).toEqual(expect.arrayContaining(names))
  }
})

test('two letters stand for an umlaut, and for no plain letter', async ({ request }) => {
  const expected = byPopulation.filter((place) => /m(ü|ue)nchen/i.test(place.name))
  expect(expected.length).toBeGreaterThan(1)
  expect(ids(await getAll(request, { q: 'muenchen' }))).toEqual(ids(expected))
  expect((await get(request, { q: 'loendon' })).rowCount).toBe(0)
})

test('a search of marks alone finds only the names that have them', async ({ request }) => {
  for (const [q, pattern] of [
    ['´', /['‘’]/],
    ['-', /-/],
    ['.', /\./],
    ['¨', /¨/],
    ['\u0301', /^\u0301/],
    ['  ', /^/],
  ] as const) {
    const { rowCount } = await get(request, { q })
    expect(rowCount, q).toBe(places.filter((place) => pattern.test(place.name)).length)
  }
})

test('regions and sorts are read in any case, with spaces, or repeated', async ({ request }) => {
  for (const [typed, exact] of [
    ['region=europe', { region: 'Europe' }],
    ['region=Asia, Europe', { region: 'Asia,Europe' }],
    ['region=ASIA&region=europe', { region: 'Asia,Europe' }],
    ['sort=Name.ASC', { sort: 'name.asc' }],
    ['sort=Region.Desc, name.asc', { sort: 'region.desc,name.asc' }],
  ] as const) {
    const response = await request.get(`/api/cities?${typed}`)
    expect(await response.json(), typed).toEqual(await get(request, exact))
  }
})

test('wildcards and quotes in a search are plain text', async ({ request }) => {
  for (const q of ['%', '_', 'L_ndon', 'Lon%', '\\', '*', "' OR ''='", '\0', 'x'.repeat(200)]) {
    expect(await get(request, { q }), q).toEqual({ rows: [], rowCount: 0 })
  }
  for (const [q, pattern] of [
    ['"', /["“”]/],
    ["o'f", /o['‘’]f/i],
  ] as const) {
    const expected = byPopulation.filter((place) => pattern.test(place.name))
    expect(expected).not.toEqual([])
    expect(ids(await getAll(request, { q }))).toEqual(ids(expected))
  }
})

const BAD_VALUES = {
  page: ['0', '-1', '1.5', 'abc', '', '1e3', '1&page=2', '9'.repeat(20), '9'.repeat(400)],
  pageSize: ['0', '201', 'ten', ''],
  sort: [
    'nope.asc',
    'name',
    'name.up',
    'name.asc.x',
    'name.asc,',
    'name.asc,name.desc',
    'name.asc,NAME.desc',
    'languages.asc',
    'constructor.asc',
  ],
  q: ['x'.repeat(201)],
  region: ['Atlantis', 'Asia,'],
  minPopulation: ['-1', 'many'],
  maxPopulation: ['1.5', ''],
}

for (const [parameter, values] of Object.entries(BAD_VALUES)) {
  test(`a bad ${parameter} gets a 400 that names it`, async ({ request }) => {
    for (const value of values) {
      const response = await request.get(`/api/cities?${parameter}=${value}`)
      expect(response.status(), value).toBe(400)
      expect(await response.json()).toEqual({
        parameter,
        error: expect.stringMatching(new RegExp(`^${parameter} must `)),
      })
    }
  })
}
