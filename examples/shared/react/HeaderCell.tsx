import { flexRender, type Header } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import { getAriaSort } from '../tableControls'

/** A `<th>`, with a sort button if its column can be sorted. */
export function HeaderCell<TData>({ header }: { header: Header<TData, unknown> }): ReactElement {
  const { column } = header
  const label = !header.isPlaceholder && flexRender(column.columnDef.header, header.getContext())
  return (
    <th
      scope="col"
      colSpan={header.colSpan}
      className={column.columnDef.meta?.className}
      data-column-id={column.id}
      aria-sort={getAriaSort(column)}
    >
      {label && column.getCanSort() ? (
        <button type="button" className="sort-button" onClick={column.getToggleSortingHandler()}>
          {label}
        </button>
      ) : (
        label
      )}
    </th>
  )
}
