import type { Table } from '@tanstack/react-table'
import { ArrowDown, ArrowUp } from 'lucide-react'
import type { ReactElement } from 'react'
import { getSortableColumns, sortBy } from '../shared/tableControls'
import { Button } from './ui/Button'
import { Menu, MenuRadioGroup, MenuRadioItem, MenuSeparator } from './ui/Menu'

/** A collapsed column has no header, so this is where its sort shows and can be changed. */
export function SortMenu<TData>({ table }: { table: Table<TData> }): ReactElement {
  const sorted = getSortableColumns(table).find((column) => column.getIsSorted())
  const isDescending = sorted?.getIsSorted() === 'desc'
  const direction = isDescending ? 'descending' : 'ascending'
  const Arrow = isDescending ? ArrowDown : ArrowUp

  return (
    <Menu
      trigger={
        <Button>
          {sorted ? `Sort: ${sorted.getDetailsLabel()}` : 'Sort'}
          {sorted && <Arrow role="img" aria-label={direction} />}
        </Button>
      }
    >
      <MenuRadioGroup value={sorted?.id} onValueChange={(id) => sortBy(table, id)}>
        {getSortableColumns(table).map((column) => (
          <MenuRadioItem key={column.id} value={column.id}>
            {column.getDetailsLabel()}
          </MenuRadioItem>
        ))}
      </MenuRadioGroup>
      <MenuSeparator />
      <MenuRadioGroup
        value={direction}
        onValueChange={(value) => sorted?.toggleSorting(value === 'descending')}
      >
        <MenuRadioItem value="ascending">Ascending</MenuRadioItem>
        <MenuRadioItem value="descending">Descending</MenuRadioItem>
      </MenuRadioGroup>
    </Menu>
  )
}
