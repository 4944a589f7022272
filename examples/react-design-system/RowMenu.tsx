import type { CellContext } from '@tanstack/react-table'
import { Ellipsis } from 'lucide-react'
import type { ReactElement } from 'react'
import type { Country } from '../shared/countries/Country'
import { Button } from './ui/Button'
import { Menu, MenuItem } from './ui/Menu'

export function RowMenu({ row, table }: CellContext<Country, unknown>): ReactElement {
  const { name, region } = row.original
  const inRegion = table.getCoreRowModel().rows.filter((other) => other.original.region === region)
  const isRegionSelected = inRegion.every((other) => other.getIsSelected())

  function toggleRegion(): void {
    table.setRowSelection((old) => {
      const selection = { ...old }
      for (const { id } of inRegion) {
        if (isRegionSelected) delete selection[id]
        else selection[id] = true
      }
      return selection
    })
  }

  return (
    <Menu
      trigger={
        <Button variant="icon" aria-label={`Actions for ${name}`}>
          <Ellipsis />
        </Button>
      }
    >
      <MenuItem onSelect={toggleRegion}>
        {isRegionSelected ? 'Deselect' : 'Select'} all in {region}
      </MenuItem>
      {table.getSelectedRowModel().rows.length > 0 && (
        <MenuItem onSelect={() => table.resetRowSelection(true)}>Clear selection</MenuItem>
      )}
      <MenuItem asChild>
        <a
          className="block text-inherit!"
          href={`https://www.openstreetmap.org/search?query=${encodeURIComponent(name)}`}
          target="_blank"
          rel="noreferrer"
        >
          Find on OpenStreetMap
        </a>
      </MenuItem>
    </Menu>
  )
}
