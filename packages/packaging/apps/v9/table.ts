import { detailsToggleColumn, responsiveCollapseFeature } from '@responsive-collapse/react/v9'
import { tableFeatures, useTable, type ColumnDef, type Table } from '@tanstack/react-table'
import { people, type Person } from './people.js'

export { DetailsRow, useContainerWidth, useResponsiveCollapse } from '@responsive-collapse/react/v9'
export { observeContainer, observeContainerWidth } from '@responsive-collapse/core/v9'

const features = tableFeatures({ responsiveCollapseFeature })
type Features = typeof features

const columns: ColumnDef<Features, Person>[] = [
  detailsToggleColumn<Features, Person>(),
  { accessorKey: 'name', header: 'Name', responsivePriority: 1 },
  { accessorKey: 'role', header: 'Role', collapse: 'never' },
  { accessorKey: 'email', header: 'Email', detailsCell: ({ row }) => `<${row.original.email}>` },
]

export const usePeopleTable = (): Table<Features, Person> =>
  useTable({
    features,
    data: people,
    columns,
    initialContainerWidth: 400,
    initialState: { detailsExpanded: { 0: true } },
    detailsStrings: { toggle: (row) => `More on ${row.original.name}` },
  })

// Each line below fails the check if its types have become `any`, or the other major's.

// @ts-expect-error -- a priority is a number
export const badKey: ColumnDef<Features, Person> = { id: 'name', responsivePriority: 'high' }
// @ts-expect-error -- a table without the feature has none of its keys
export const plainKey: ColumnDef<object, Person> = { id: 'name', responsivePriority: 1 }
// @ts-expect-error -- nor its methods
export type PlainMethod = Table<object, Person>['getCollapsedLeafColumns']
