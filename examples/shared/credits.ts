export interface Credit {
  source: string
  href: string
  licence: string
}

export const credits = {
  countries: {
    source: 'world-countries',
    href: 'https://github.com/mledoze/countries',
    licence: 'ODbL',
  },
  cities: { source: 'GeoNames', href: 'https://www.geonames.org/', licence: 'CC BY 4.0' },
} satisfies Record<string, Credit>

export type DataSet = keyof typeof credits
