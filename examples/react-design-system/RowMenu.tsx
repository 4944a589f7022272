import type { CellContext } from '@tanstack/react-table'
import { Ellipsis } from 'lucide-react'
import type { ReactElement } from 'react'
import type { Country } from '../shared/countries/Country'
import { Button } from './ui/Button'
import { Menu, MenuItem } from './ui/Menu'

export function RowMenu({ row, table }: CellContext<Country, unknown>): ReactElement {
  const { name, region } = row.original

  function selectRegion(): void {
    const rows = table.getCoreRowModel().rows.filter((other) => other.original.region === region)
    table.setRowSelection((old) => ({
      ...old,
      ...Object.fromEntries(rows.map(({ id }) => [id, true])),
    }))
  }

  return (
    <Menu
      trigger={
        <Button variant="icon" aria-label={`Actions for ${name}`}>
          <Ellipsis />
        </Button>
      }
    >
      <MenuItem onSelect={selectRegion}>Select all in {region}</MenuItem>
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
