import countries from 'virtual:countries'
import '../shared/copyButtons'
import { mount } from '../shared/react/mount'
import { WidthControl } from '../shared/react/WidthControl'
import { LiveTable } from './LiveTable'

const CODES = ['BRA', 'CAN', 'ISL', 'JPN', 'KEN', 'NPL', 'PRT', 'VNM']

mount(
  <WidthControl>
    <LiveTable data={countries.filter(({ code }) => CODES.includes(code))} />
  </WidthControl>,
)
