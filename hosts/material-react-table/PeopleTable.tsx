import { FoldedCells } from '@responsive-collapse/react'
import { useResponsiveMaterialTable } from '@responsive-collapse/react/material-react-table'
import { MaterialReactTable, type MRT_ColumnDef } from 'material-react-table'
import { useState, type ReactNode } from 'react'
import { readScenario, staff, type Member } from '../shared/staff'

const { data, extras, options } = readScenario(location.search)

const columns: MRT_ColumnDef<Member>[] = [
  {
    accessorKey: 'name',
    header: 'Name',
    size: 140,
    responsivePriority: 1,
    ...(extras.includes('ownFolding') && {
      Cell: ({ cell, renderedCellValue }) => (
        <div>
          {renderedCellValue}
          <FoldedCells cell={cell} showLabels />
        </div>
      ),
    }),
  },
  { accessorKey: 'role', header: 'Role' },
  {
    accessorKey: 'city',
    header: 'City',
    aggregationFn: 'count',
    AggregatedCell: ({ cell, row }) => `${cell.getValue()}${row.getIsGrouped() ? ' cities' : ''}`,
  },
  {
    accessorKey: 'email',
    header: 'Email',
    size: 220,
    collapseInto: extras.includes('folding') ? 'name' : undefined,
    Cell: ({ row }) => <a href={`mailto:${row.original.email}`}>{row.original.email}</a>,
  },
  {
    accessorKey: 'phone',
    header: 'Phone',
    ...(extras.includes('footer') && { Footer: () => <b>Four lines</b> }),
  },
  { accessorKey: 'joined', header: 'Joined', detailsLabel: 'Joined' },
]

/** Shows its children only later, by a render that the table's owner has no part in. */
function Later({ children }: { children: ReactNode }) {
  const [isShown, setIsShown] = useState(false)
  return isShown ? (
    children
  ) : (
    <button type="button" onClick={() => setIsShown(true)}>
      Show
    </button>
  )
}

export function PeopleTable() {
  const [message, setMessage] = useState('')
  const table = useResponsiveMaterialTable<Member>({
    columns,
    data: staff[data],
    detailsMode: 'multiple',
    onEditingRowSave({ values, exitEditingMode }) {
      setMessage(`Saved ${values.phone}`)
      exitEditingMode()
    },
    ...(extras.includes('panel') && {
      renderDetailPanel: ({ row }) => <p>Notes on {row.original.name}</p>,
    }),
    ...(extras.includes('actions') && {
      enableRowActions: true,
      renderRowActions: ({ row }) => (
        <button type="button" onClick={() => setMessage(`Called ${row.original.name}`)}>
          Call
        </button>
      ),
    }),
    ...options,
  })
  const view = <MaterialReactTable table={table} />
  return (
    <>
      {extras.includes('later') ? <Later>{view}</Later> : view}
      <output>{message}</output>
      <p>{table.getCollapsedLeafColumns().length} collapsed</p>
    </>
  )
}
