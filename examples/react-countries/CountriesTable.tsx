import {
  DetailsHeaderRow,
  DetailsRow,
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from 'responsive-collapse/react'
import { useReactTable } from '@tanstack/react-table'
import { Fragment, type ReactElement } from 'react'
import countries from 'virtual:countries'
import { countryColumns } from '../shared/countries/columns'
import type { Country } from '../shared/countries/Country'
import { MatchLine } from '../shared/countries/MatchLine'
import { countryOptions } from '../shared/countries/options'
import { BodyCell } from '../shared/react/BodyCell'
import { ColumnPicker } from '../shared/react/ColumnPicker'
import { TableHead } from '../shared/react/TableHead'
import { TablePager } from '../shared/react/TablePager'
import { ToggleAllButton } from '../shared/react/ToggleAllButton'

// 1. A column of toggles, then columns that each have a `responsivePriority` or go first.
const columns = [detailsToggleColumn<Country>(), ...countryColumns]

export function CountriesTable(): ReactElement {
  // 2. The feature, and the element to fit.
  const table = useReactTable({
    _features: [ResponsiveCollapse],
    data: countries,
    columns,
    ...countryOptions,
  })
  const { containerRef } = useResponsiveCollapse(table)
  const { rows } = table.getRowModel()

  return (
    <>
      <div className="toolbar">
        <ToggleAllButton table={table} />
        <input
          type="search"
          className="input"
          aria-label="Search"
          placeholder="Search"
          autoComplete="off"
          onChange={(event) => table.setGlobalFilter(event.target.value)}
        />
        <ColumnPicker table={table} />
      </div>
      <TablePager table={table} />

      <div ref={containerRef}>
        <table className="table" aria-label="Countries">
          <TableHead table={table}>
            {/* 3. The sort buttons of the collapsed columns. */}
            <DetailsHeaderRow table={table} />
          </TableHead>
          <tbody>
            {rows.map((row) => (
              <Fragment key={row.id}>
                <tr>
                  {row.getVisibleCells().map((cell) => (
                    <BodyCell key={cell.id} cell={cell}>
                      <MatchLine cell={cell} />
                    </BodyCell>
                  ))}
                </tr>
                {/* 4. The collapsed columns, while the row is open. */}
                <DetailsRow row={row} />
              </Fragment>
            ))}
            {rows.length === 0 && (
              <tr>
                <td className="no-results" colSpan={table.getVisibleLeafColumns().length}>
                  No country matches your search.
                </td>
              </tr>
            )}
          </tbody>
        </table>
      </div>
    </>
  )
}
