import { FoldedCells } from 'responsive-collapse/react'
import { flexRender, type Cell } from '@tanstack/react-table'
import type { ReactElement } from 'react'

/** A `<td>`, with any columns that have folded into it. Its attributes are for the theme: the plugin needs none. */
export function BodyCell<TData>({ cell }: { cell: Cell<TData, unknown> }): ReactElement {
  const { id, columnDef } = cell.column
  return (
    <td className={columnDef.meta?.className} data-column-id={id}>
      {flexRender(columnDef.cell, cell.getContext())}
      <FoldedCells cell={cell} />
    </td>
  )
}
