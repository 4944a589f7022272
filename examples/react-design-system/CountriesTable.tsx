import {
  DetailsHeaderRow,
  DetailsRow,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from 'responsive-collapse/react'
import { flexRender, useReactTable } from '@tanstack/react-table'
import { Fragment, type ReactElement } from 'react'
import countries from 'virtual:countries'
import { MatchLine } from '../shared/countries/MatchLine'
import { countryOptions } from '../shared/countries/options'
import { getAriaSort } from '../shared/tableControls'
import { ColumnMenu } from './ColumnMenu'
import { columns } from './columns'
import { Pager } from './Pager'
import { Input } from './ui/Input'
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from './ui/Table'

/** With `unstyled`, these classes are the whole look of the details. */
const DETAILS_LOOK = [
  '*:bg-muted *:px-3 *:py-2 data-[state=selected]:*:bg-selected',
  '[&_dl]:grid [&_dl]:grid-cols-[repeat(auto-fill,minmax(min(100%,17rem),1fr))] [&_dl]:gap-x-6',
  '[&_dl>div]:grid [&_dl>div]:grid-cols-[6.5rem_1fr] [&_dl>div]:py-1',
  '[&_dt]:text-muted-foreground [&_[data-empty]]:text-muted-foreground',
].join(' ')

export function CountriesTable(): ReactElement {
  const table = useReactTable({
    _features: [ResponsiveCollapse],
    data: countries,
    columns,
    ...countryOptions,
    // An empty cell stays blank, and its details say "None".
    renderFallbackValue: null,
    wrapWidth: 140,
    initialState: { sorting: [{ id: 'name', desc: false }] },
    enableSortingRemoval: false,
    detailsStrings: { headerRow: 'Sort by other columns' },
  })
  const { containerRef } = useResponsiveCollapse(table)
  const { rows } = table.getRowModel()

  return (
    <>
      <div className="flex flex-wrap gap-2 p-3">
        <Input
          type="search"
          aria-label="Filter countries"
          placeholder="Filter countries…"
          autoComplete="off"
          className="flex-[1_1_10rem] w-40 pointer-coarse:text-base"
          onChange={(event) => table.setGlobalFilter(event.target.value)}
        />
        <ColumnMenu table={table} />
      </div>
      <Pager table={table} />

      <div ref={containerRef}>
        <Table aria-label="Countries">
          <TableHeader>
            {table.getHeaderGroups().map((group) => (
              <TableRow key={group.id}>
                {group.headers.map(({ id, column, getContext }) => (
                  <TableHead
                    key={id}
                    aria-sort={getAriaSort(column)}
                    className={column.columnDef.meta?.className}
                  >
                    {flexRender(column.columnDef.header, getContext())}
                  </TableHead>
                ))}
              </TableRow>
            ))}
            {/* It shows each collapsed column's own `SortHeader`. */}
            <DetailsHeaderRow table={table} className="*:px-3 *:py-2" />
          </TableHeader>
          <TableBody>
            {rows.map((row) => {
              const state = row.getIsSelected() ? 'selected' : undefined
              return (
                <Fragment key={row.id}>
                  <TableRow data-state={state}>
                    {row.getVisibleCells().map((cell) => (
                      <TableCell key={cell.id} className={cell.column.columnDef.meta?.className}>
                        {flexRender(cell.column.columnDef.cell, cell.getContext())}
                        <MatchLine cell={cell} />
                      </TableCell>
                    ))}
                  </TableRow>
                  <DetailsRow
                    row={row}
                    unstyled
                    placeholder="None"
                    data-state={state}
                    className={DETAILS_LOOK}
                  />
                </Fragment>
              )
            })}
            {rows.length === 0 && (
              <TableRow>
                <TableCell
                  colSpan={table.getVisibleLeafColumns().length}
                  className="h-24 text-center text-muted-foreground"
                >
                  No country matches.
                </TableCell>
              </TableRow>
            )}
          </TableBody>
        </Table>
      </div>
    </>
  )
}
