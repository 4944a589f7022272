import { detailsToggleColumn, ResponsiveCollapse } from '@responsive-collapse/react'
import { getCoreRowModel, useReactTable, type ColumnDef, type Table } from '@tanstack/react-table'
import { people, type Person } from './people.js'

export { DetailsRow, useContainerWidth, useResponsiveCollapse } from '@responsive-collapse/react'
export { observeContainer, observeContainerWidth } from '@responsive-collapse/core'

const columns: ColumnDef<Person>[] = [
  detailsToggleColumn<Person>(),
  { accessorKey: 'name', header: 'Name', responsivePriority: 1 },
  { accessorKey: 'role', header: 'Role', collapse: 'never' },
  { accessorKey: 'email', header: 'Email', detailsCell: ({ row }) => `<${row.original.email}>` },
]

export const usePeopleTable = (): Table<Person> =>
  useReactTable({
    _features: [ResponsiveCollapse],
    data: people,
    columns,
    getCoreRowModel: getCoreRowModel(),
    initialContainerWidth: 400,
    initialState: { detailsExpanded: { 0: true } },
    detailsStrings: { toggle: (row) => `More on ${row.original.name}` },
  })

// Each line below fails the check if its types have become `any`, or the other major's.

// @ts-expect-error -- a priority is a number
export const badKey: ColumnDef<Person> = { id: 'name', responsivePriority: 'high' }
// @ts-expect-error -- only v9 has this state
export type V9State = Table<Person>['initialState']['collapseRevision']
