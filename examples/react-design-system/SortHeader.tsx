import type { HeaderContext } from '@tanstack/react-table'
import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react'
import type { ReactElement } from 'react'
import { Button } from './ui/Button'

const ICONS = { asc: ArrowUp, desc: ArrowDown, none: ChevronsUpDown }

export function SortHeader<TData, TValue>({ column }: HeaderContext<TData, TValue>): ReactElement {
  const Icon = ICONS[column.getIsSorted() || 'none']
  return (
    <Button variant="ghost" className="-mx-2" onClick={column.getToggleSortingHandler()}>
      {column.getDetailsLabel()}
      <Icon className={column.getIsSorted() ? 'text-primary' : 'text-muted-foreground'} />
    </Button>
  )
}
