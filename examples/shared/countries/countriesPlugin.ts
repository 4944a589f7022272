import { createRequire } from 'node:module'
import type { Plugin } from 'vite'
import type { Country as Source } from 'world-countries'
import type { Country } from './Country.ts'

const ID = 'virtual:countries'

const list = (items: string[]): string | undefined => items.join(', ') || undefined

/** Spelled from the code, since the source lacks one flag. */
const toFlag = (code: string): string =>
  String.fromCodePoint(...[...code].map((letter) => 0x1f1e6 + letter.charCodeAt(0) - 65))

function toCallingCode({ root, suffixes }: Source['idd']): string | undefined {
  if (suffixes.length === 1) return root + suffixes[0]
  // +1 and +7 are whole codes, and their suffixes are area codes.
  if (root === '+1' || root === '+7') return root
  return list(suffixes.map((suffix) => root + suffix))
}

function listOtherNames({ name, altSpellings }: Source): string[] {
  const native = Object.values(name.native).map(({ common }) => common)
  const names = new Set([...altSpellings, ...native, name.official])
  names.delete(name.common)
  return [...names].sort((a, b) => a.length - b.length)
}

const toCountry = (source: Source): Country => ({
  code: source.cca3,
  flag: toFlag(source.cca2),
  name: source.name.common,
  officialName: source.name.official,
  otherNames: listOtherNames(source),
  capital: list(source.capital),
  region: source.region,
  subregion: source.subregion || undefined,
  // The source writes an unknown area as -1.
  area: source.area > 0 ? source.area : undefined,
  languages: list(Object.values(source.languages)),
  currencies: list(Object.values(source.currencies).map(({ name }) => name)),
  neighbours: source.borders.length,
  callingCode: toCallingCode(source.idd),
  domain: source.tld[0],
})

/** Serves `virtual:countries`: world-countries by name, cut down to the fields that pages show. */
export function countriesPlugin(): Plugin {
  return {
    name: 'countries',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    load(id) {
      if (id !== `\0${ID}`) return
      // Node cannot import the package's ES module, which has JSON without an import attribute.
      const sources = createRequire(import.meta.url)('world-countries') as Source[]
      const countries = sources.map(toCountry).sort((a, b) => a.name.localeCompare(b.name, 'en'))
      return `export default ${JSON.stringify(countries)}`
    },
  }
}
