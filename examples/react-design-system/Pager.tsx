import type { Table } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import { describePage, getPageSteps } from '../shared/tableControls'
import { Button } from './ui/Button'

export function Pager<TData>({ table }: { table: Table<TData> }): ReactElement {
  const selectedCount = table.getSelectedRowModel().rows.length
  return (
    <nav aria-label="Pages" className="pager-above flex items-center justify-between gap-2">
      <p role="status" className="text-muted-foreground tabular-nums">
        {describePage(table)}
        {selectedCount > 0 && `, ${selectedCount} selected`}
      </p>
      <div className="flex gap-1">
        {getPageSteps(table).map(({ label, glyph, isDisabled, go }) => (
          <Button key={label} aria-label={label} aria-disabled={isDisabled} onClick={go}>
            {glyph}
          </Button>
        ))}
      </div>
    </nav>
  )
}
