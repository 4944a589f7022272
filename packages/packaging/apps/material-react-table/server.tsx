import { useResponsiveMaterialTable } from '@responsive-collapse/react/material-react-table'
import { MaterialReactTable, type MRT_ColumnDef } from 'material-react-table'
import { renderToString } from 'react-dom/server'

const data = [{ name: 'Ada', email: 'ada@example.com' }]
type Person = (typeof data)[number]

const columns: MRT_ColumnDef<Person>[] = [
  { accessorKey: 'name', header: 'Name', responsivePriority: 1 },
  {
    accessorKey: 'email',
    header: 'Email',
    collapse: 'auto',
    Cell: ({ row }) => <i>{row.original.email}</i>,
  },
]

// @ts-expect-error -- the keys have their types, and are not merely let through
export const wrong: MRT_ColumnDef<Person> = { header: 'Name', collapse: 'sometimes' }

function People() {
  const table = useResponsiveMaterialTable({
    columns,
    data,
    initialContainerWidth: 320,
    initialState: { detailsExpanded: true },
  })
  return table.getIsSomeColumnsCollapsed() && <MaterialReactTable table={table} />
}

console.log(renderToString(<People />))
