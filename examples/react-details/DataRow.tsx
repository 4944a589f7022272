import type { Row } from '@tanstack/react-table'
import type { HTMLAttributes, ReactElement } from 'react'
import { BodyCell } from '../shared/react/BodyCell'

interface DataRowProps<TData> extends HTMLAttributes<HTMLTableRowElement> {
  row: Row<TData>
}

/** The usual row markup: `getVisibleCells()` leaves collapsed columns out. */
export function DataRow<TData>({ row, ...rest }: DataRowProps<TData>): ReactElement {
  return (
    <tr {...rest}>
      {row.getVisibleCells().map((cell) => (
        <BodyCell key={cell.id} cell={cell} />
      ))}
    </tr>
  )
}
