import type { Country } from '../countries/Country'

/** What the visitor has entered about a country. */
export interface Trip {
  visited?: boolean
  note?: string
}

export type TripRow = Country & Trip

export const editTrip = (rows: TripRow[], code: string, edit: Trip): TripRow[] =>
  rows.map((row) => (row.code === code ? { ...row, ...edit } : row))
