// Compiled against the built declarations, and never run.
import {
  DetailsRow,
  DetailsToggle,
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
  useResponsiveRow,
  type DetailsExpandedState,
} from '@responsive-collapse/react'
import {
  createColumnHelper,
  getCoreRowModel,
  useReactTable,
  type ColumnDef,
  type Row,
} from '@tanstack/react-table'
import { useRef, useState } from 'react'

declare module '@tanstack/react-table' {
  interface ColumnMeta<TData, TValue> {
    format: (value: TValue, row: TData) => string
  }
}

type Country = { name: string; area: number }
declare const data: Country[]

const helper = createColumnHelper<Country>()
const columns = [
  detailsToggleColumn<Country>({
    cell: ({ row }) => <DetailsToggle row={row} title={row.original.name} />,
  }),
  helper.accessor('name', { responsivePriority: 1, meta: { format: (name) => name.trim() } }),
  helper.group({
    id: 'facts',
    collapseTogether: true,
    columns: [helper.accessor('area', { detailsCell: ({ getValue }) => getValue().toFixed(1) })],
  }),
]

export const wrong: ColumnDef<Country>[] = [
  // @ts-expect-error -- not one of the three modes
  { accessorKey: 'name', collapse: 'sometimes' },
]

export function TwoTables() {
  const [detailsExpanded, setDetailsExpanded] = useState<DetailsExpandedState>({})
  const table = useReactTable({
    _features: [ResponsiveCollapse],
    data,
    columns,
    getCoreRowModel: getCoreRowModel(),
    state: { detailsExpanded },
    onDetailsExpandedChange: setDetailsExpanded,
    detailsStrings: { toggle: (row) => row.original.name },
  })
  const withoutTheFeature = useReactTable({
    data,
    columns: [{ accessorKey: 'name' }],
    getCoreRowModel: getCoreRowModel(),
  })
  const { containerRef } = useResponsiveCollapse(table)
  // @ts-expect-error -- a width is a number
  table.setContainerWidth('400px')
  return <section ref={containerRef}>{withoutTheFeature.getRowCount()}</section>
}

export function OwnRow(props: { row: Row<Country> }) {
  const row = useResponsiveRow(props.row)
  const ref = useRef<HTMLTableRowElement>(null)
  return (
    <DetailsRow row={row} ref={ref} aria-rowindex={2}>
      <button {...row.getDetailsToggleProps()}>
        {row.getDetailsCells()[0]?.row.original.area}
      </button>
    </DetailsRow>
  )
}
