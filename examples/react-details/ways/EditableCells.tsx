import { detailsToggleColumn, ResponsiveCollapse } from 'responsive-collapse/react'
import { useReactTable, type ColumnDef } from '@tanstack/react-table'
import { useMemo, useState, type ReactElement } from 'react'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import { editTrip, type Trip, type TripRow } from '../../shared/gallery/trips'
import { PlainTable } from '../PlainTable'

const createColumns = (edit: (code: string, trip: Trip) => void): ColumnDef<TripRow>[] => [
  detailsToggleColumn(),
  nameColumn,
  ...factColumns.slice(0, 3),
  {
    accessorKey: 'visited',
    header: 'Visited',
    cell: ({ row }) => (
      <input
        type="checkbox"
        autoComplete="off"
        aria-label={`Visited ${row.original.name}`}
        checked={row.original.visited ?? false}
        onChange={(event) => edit(row.id, { visited: event.target.checked })}
      />
    ),
  },
  {
    accessorKey: 'note',
    header: 'Note',
    cell: ({ row }) => (
      <input
        className="input note"
        autoComplete="off"
        aria-label={`Note on ${row.original.name}`}
        value={row.original.note ?? ''}
        onChange={(event) => edit(row.id, { note: event.target.value })}
      />
    ),
  },
]

export function EditableCells(): ReactElement {
  // Edits go into `data`. A cell is mounted anew when it moves, so its own state would be lost.
  const [data, setData] = useState<TripRow[]>(sample.data)
  // New renderers on each key would be new components, and the field would lose focus.
  const columns = useMemo(
    () => createColumns((code, trip) => setData((rows) => editTrip(rows, code, trip))),
    [],
  )
  const table = useReactTable({
    _features: [ResponsiveCollapse],
    ...sample,
    data,
    columns,
  })
  return <PlainTable table={table} />
}
