import type { Table } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import { describePage, getPageSteps } from '../tableControls'

export function TablePager<TData>({ table }: { table: Table<TData> }): ReactElement {
  return (
    <nav className="pager pager-above" aria-label="Pages">
      <span role="status">{describePage(table)}</span>
      {getPageSteps(table).map(({ label, glyph, isDisabled, go }) => (
        <button
          key={label}
          type="button"
          className="button"
          aria-label={label}
          aria-disabled={isDisabled}
          onClick={go}
        >
          {glyph}
        </button>
      ))}
    </nav>
  )
}
