import type { Table } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import type { City } from '../../../server/cities/city'
import { HeaderCell } from '../../react/HeaderCell'

export function CityHead({ table }: { table: Table<City> }): ReactElement {
  return (
    <thead>
      {table.getHeaderGroups().map((group) => (
        <tr key={group.id} aria-rowindex={group.depth + 1}>
          {group.headers.map((header) => (
            <HeaderCell key={header.id} header={header} />
          ))}
        </tr>
      ))}
    </thead>
  )
}
