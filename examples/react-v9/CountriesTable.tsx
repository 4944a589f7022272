import {
  DetailsHeaderRow,
  DetailsRow,
  detailsToggleColumn,
  responsiveCollapseFeature,
  useResponsiveCollapse,
} from 'responsive-collapse/react/v9'
import {
  columnVisibilityFeature,
  createColumnHelper,
  createSortedRowModel,
  rowSortingFeature,
  sortFn_basic,
  tableFeatures,
  useTable,
} from '@tanstack/react-table'
import { Fragment, type ReactElement } from 'react'
import countries from 'virtual:countries'
import type { Country } from '../shared/countries/Country'

// 1. The feature, beside v9's own. `getVisibleCells()` comes with `columnVisibilityFeature`.
const features = tableFeatures({
  responsiveCollapseFeature,
  columnVisibilityFeature,
  rowSortingFeature,
  sortedRowModel: createSortedRowModel(),
})

const helper = createColumnHelper<typeof features, Country>()
const columns = helper.columns([
  detailsToggleColumn<typeof features, Country>(),
  helper.accessor('name', {
    header: 'Country',
    responsivePriority: 1,
    cell: ({ row }) => `${row.original.flag}\u00a0\u00a0${row.original.name}`,
  }),
  helper.accessor('officialName', { header: 'Official name' }),
  helper.accessor('capital', { header: 'Capital', responsivePriority: 2 }),
  helper.accessor('area', {
    header: 'Area (km²)',
    responsivePriority: 3,
    cell: ({ getValue }) => getValue()?.toLocaleString('en'),
  }),
  helper.accessor('languages', { header: 'Languages', responsivePriority: 4 }),
  helper.accessor('currencies', { header: 'Currencies', responsivePriority: 5 }),
])

const data = countries.filter(({ subregion }) => subregion === 'South America')

const ARIA_SORT = { asc: 'ascending', desc: 'descending', false: undefined } as const

export function CountriesTable(): ReactElement {
  const table = useTable({
    features,
    columns,
    data,
    defaultColumn: { sortFn: sortFn_basic },
  })
  // 2. The element to fit.
  const { containerRef } = useResponsiveCollapse(table)

  return (
    <div ref={containerRef}>
      <table className="table" aria-label="Countries of South America">
        <thead>
          <tr>
            {table.getFlatHeaders().map((header) => (
              <th
                key={header.id}
                data-column-id={header.column.id}
                aria-sort={ARIA_SORT[`${header.column.getIsSorted()}`]}
              >
                {header.column.getCanSort() ? (
                  <button
                    type="button"
                    className="sort-button"
                    onClick={header.column.getToggleSortingHandler()}
                  >
                    <table.FlexRender header={header} />
                  </button>
                ) : (
                  <table.FlexRender header={header} />
                )}
              </th>
            ))}
          </tr>
          {/* 3. The sort buttons of the collapsed columns. */}
          <DetailsHeaderRow table={table} />
        </thead>
        <tbody>
          {table.getRowModel().rows.map((row) => (
            <Fragment key={row.id}>
              <tr>
                {row.getVisibleCells().map((cell) => (
                  <td key={cell.id} data-column-id={cell.column.id}>
                    <table.FlexRender cell={cell} />
                  </td>
                ))}
              </tr>
              {/* 4. The collapsed columns, while the row is open. */}
              <DetailsRow row={row} />
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  )
}
