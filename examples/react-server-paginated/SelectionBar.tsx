import type { Table } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import type { City } from '../server/cities/city'
import { countSelected } from '../shared/cities/cityControls'

export function SelectionBar({ table }: { table: Table<City> }): ReactElement {
  const count = countSelected(table)
  return (
    <div className="toolbar city-selection">
      <span aria-live="polite">{count} selected</span>
      <button
        type="button"
        className="button"
        aria-disabled={count === 0}
        onClick={() => table.resetRowSelection(true)}
      >
        Clear selection
      </button>
    </div>
  )
}
