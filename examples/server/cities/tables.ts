import type { City, SortableColumn } from './city'

/**
 * Queries read this view. Making it is the last step of a fill, so half a fill cannot be served.
 * Raise the number when the columns or the data change, and the next start fills afresh.
 */
export const CITIES_VIEW = 'cities_v1'
export const CITIES_TABLE = `${CITIES_VIEW}_rows`

export const CITY_COLUMNS: Record<keyof City, string> = {
  id: 'INTEGER PRIMARY KEY',
  name: 'TEXT',
  country: 'TEXT',
  countryCode: 'TEXT',
  population: 'INTEGER',
  region: 'TEXT',
  subregion: 'TEXT',
  kind: 'TEXT',
  latitude: 'REAL',
  longitude: 'REAL',
  currencies: 'TEXT',
  languages: 'TEXT',
}

/** Names are sorted by their folded forms, so that Ürümqi is among the U's. */
export function getSortKey(column: SortableColumn): string {
  return column === 'name' || column === 'country' ? `${column}Folded` : column
}
