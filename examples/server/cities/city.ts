// This file imports nothing, so that pages can use it as well as servers.

/** A city from GeoNames, with facts about its country from world-countries. */
export interface City {
  /** The GeoNames id. */
  id: number
  name: string
  /** The country's name, or its code where world-countries does not know it. */
  country: string
  /** ISO 3166-1 alpha-2. */
  countryCode: string
  /** 0 where GeoNames has no figure. */
  population: number
  region: string
  subregion: string
  /** What kind of place it is, such as "Capital". */
  kind: string
  latitude: number
  longitude: number
  /** The country's currency codes, joined by commas. */
  currencies: string
  /** The country's languages, joined by commas. */
  languages: string
}

/** One page of cities, and how many there are on all pages together. */
export interface CityPage {
  rows: City[]
  rowCount: number
}

export const REGIONS = ['Africa', 'Americas', 'Antarctic', 'Asia', 'Europe', 'Oceania'] as const
export type Region = (typeof REGIONS)[number]

export const SORTABLE_COLUMNS = [
  'id',
  'name',
  'country',
  'population',
  'region',
  'subregion',
  'kind',
  'latitude',
  'longitude',
] as const satisfies (keyof City)[]
export type SortableColumn = (typeof SORTABLE_COLUMNS)[number]

export const MAX_PAGE_SIZE = 200
export const MAX_SEARCH_LENGTH = 200
