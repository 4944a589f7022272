import { mount } from '../shared/react/mount'
import { WidthControl } from '../shared/react/WidthControl'
import { LiveSource } from './LiveSource'
import { LiveTable } from './LiveTable'

mount(
  <>
    <WidthControl>
      <LiveTable />
    </WidthControl>
    <LiveSource />
  </>,
)
