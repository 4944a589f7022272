import type { Table } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import '../dismissPickers'
import { getHideableColumns } from '../tableControls'

/** An ordinary column picker. Collapsed is not hidden, so collapsed columns stay ticked. */
export function ColumnPicker<TData>({ table }: { table: Table<TData> }): ReactElement {
  return (
    <details className="column-picker">
      <summary className="button">Columns</summary>
      <fieldset className="card" aria-label="Columns to show">
        {getHideableColumns(table).map((column) => (
          <label key={column.id}>
            <input
              type="checkbox"
              autoComplete="off"
              checked={column.getIsVisible()}
              onChange={column.getToggleVisibilityHandler()}
            />
            {column.getDetailsLabel()}
          </label>
        ))}
      </fieldset>
    </details>
  )
}
