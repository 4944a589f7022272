import type { TableOptions } from '@tanstack/react-table'
import countries from 'virtual:countries'
import type { Country } from '../shared/countries/Country'
import { sample } from '../shared/gallery/sample'

const CODES = ['BRA', 'CAN', 'ISL', 'JPN', 'KEN', 'NPL', 'PRT', 'VNM']

/** Eight rows, with one open so that the details show at first sight. */
export const options = {
  ...sample,
  data: countries.filter(({ code }) => CODES.includes(code)),
  initialState: { detailsExpanded: { BRA: true } },
} satisfies Partial<TableOptions<Country>>
