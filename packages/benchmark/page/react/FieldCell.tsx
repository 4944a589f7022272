import type { CellContext } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import type { Mounted, Person } from '../types'

/** A controlled input. Only the first row's is typed into. */
export function FieldCell({ cell, table, getValue }: CellContext<Person, unknown>): ReactElement {
  const { setValue } = table.options.meta as Required<Mounted>
  return (
    <input
      name={cell.id}
      size={8}
      value={getValue<string>()}
      onChange={({ target }) => setValue(cell.column.id, target.value)}
    />
  )
}
