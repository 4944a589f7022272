import type { Table } from '@tanstack/react-table'
import { useId, type ReactElement } from 'react'
import { getSortableColumns, sortBy } from '../tableControls'

/** Shows and changes the sort, even while its column is collapsed and has no header. */
export function SortSelect<TData>({ table }: { table: Table<TData> }): ReactElement {
  const id = useId()
  const [sort] = table.getState().sorting
  return (
    <div className="field">
      <label htmlFor={id}>Sort by</label>
      <select
        id={id}
        className="input"
        value={sort?.id ?? ''}
        onChange={(event) => sortBy(table, event.target.value)}
      >
        <option value="">None</option>
        {getSortableColumns(table).map((column) => (
          <option key={column.id} value={column.id}>
            {column.getDetailsLabel()}
          </option>
        ))}
      </select>
      <button
        type="button"
        className="button"
        disabled={!sort}
        onClick={() => sort && table.setSorting([{ id: sort.id, desc: !sort.desc }])}
        aria-label={sort?.desc ? 'Descending: reverse the sort' : 'Ascending: reverse the sort'}
      >
        {sort?.desc ? '↓' : '↑'}
      </button>
    </div>
  )
}
