import type { Table } from '@tanstack/react-table'
import { ChevronDown } from 'lucide-react'
import type { ReactElement } from 'react'
import { Button } from './ui/Button'
import { Menu, MenuCheckboxItem } from './ui/Menu'

/** The usual column picker, with nothing of the plugin in it. Collapsed columns stay ticked. */
export function ColumnMenu<TData>({ table }: { table: Table<TData> }): ReactElement {
  return (
    <Menu
      trigger={
        <Button>
          Columns <ChevronDown />
        </Button>
      }
    >
      {table
        .getAllColumns()
        .filter((column) => column.getCanHide())
        .map((column) => (
          <MenuCheckboxItem
            key={column.id}
            checked={column.getIsVisible()}
            onCheckedChange={column.toggleVisibility}
          >
            <span className="capitalize">{column.id}</span>
          </MenuCheckboxItem>
        ))}
    </Menu>
  )
}
