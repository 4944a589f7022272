import { FoldedCells } from 'responsive-collapse/react'
import { flexRender, type Cell } from '@tanstack/react-table'
import type { ReactElement, ReactNode } from 'react'

interface BodyCellProps<TData> {
  cell: Cell<TData, unknown>
  /** What to put last in it. */
  children?: ReactNode
}

/** A `<td>`, with any columns that have folded into it. Its attributes are for the theme: the plugin needs none. */
export function BodyCell<TData>({ cell, children }: BodyCellProps<TData>): ReactElement {
  const { id, columnDef } = cell.column
  return (
    <td className={columnDef.meta?.className} data-column-id={id}>
      {flexRender(columnDef.cell, cell.getContext())}
      <FoldedCells cell={cell} />
      {children}
    </td>
  )
}
