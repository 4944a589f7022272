import { detailsToggleColumn, ResponsiveCollapse } from 'responsive-collapse/react'
import { useReactTable, type ColumnDef } from '@tanstack/react-table'
import { useState, type ReactElement } from 'react'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import { PlainTable } from '../PlainTable'

/** The count is this component's own, so it would be lost if the cell were mounted anew. */
function NightsStepper({ place }: { place: string }): ReactElement {
  const [nights, setNights] = useState(0)
  return (
    <span className="stepper" role="group" aria-label={`Nights in ${place}`}>
      <button
        type="button"
        className="button"
        aria-label="Fewer"
        onClick={() => setNights(Math.max(0, nights - 1))}
      >
        −
      </button>
      <output>{nights}</output>
      <button
        type="button"
        className="button"
        aria-label="More"
        onClick={() => setNights(nights + 1)}
      >
        +
      </button>
    </span>
  )
}

const columns: ColumnDef<Country>[] = [
  detailsToggleColumn(),
  nameColumn,
  ...factColumns.slice(0, 3),
  // Nothing to set up: the plugin sees that a cell has changed, and leaves its column where it is.
  {
    id: 'nights',
    header: 'Nights',
    cell: ({ row }) => <NightsStepper place={row.original.name} />,
  },
]

export function OwnState(): ReactElement {
  const table = useReactTable({ _features: [ResponsiveCollapse], ...sample, columns })
  return <PlainTable table={table} />
}
