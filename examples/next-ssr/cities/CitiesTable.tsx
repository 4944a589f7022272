'use client'

import {
  CollapseStyles,
  DetailsRow,
  ResponsiveCollapse,
  useContainerWidth,
} from 'responsive-collapse/react'
import { flexRender, getCoreRowModel, useReactTable } from '@tanstack/react-table'
import { Fragment, type ReactElement } from 'react'
import type { City } from '../../server/cities/city'
import { BodyCell } from '../../shared/react/BodyCell'
import './cities.css'
import { columns } from './columns'

interface CitiesTableProps {
  cities: City[]
  nonce: string | undefined
}

export function CitiesTable({ cities, nonce }: CitiesTableProps): ReactElement {
  const table = useReactTable({
    _features: [ResponsiveCollapse],
    data: cities,
    columns,
    enableCollapseStyles: true,
    manualPagination: true,
    getRowId: (city) => String(city.id),
    getCoreRowModel: getCoreRowModel(),
  })
  // The columns declare their widths and hold no fields, so the small hook is enough.
  const { containerRef } = useContainerWidth(table)

  return (
    // Without scripts this scrolls, and some browsers let keys scroll only what takes focus.
    <div ref={containerRef} role="region" aria-label="Cities" tabIndex={0}>
      <CollapseStyles table={table} nonce={nonce} />
      <table className="table cities" aria-label="Cities">
        <thead>
          <tr>
            {table.getFlatHeaders().map((header) => {
              const { header: label, meta, responsiveWidth } = header.column.columnDef
              return (
                <th
                  key={header.id}
                  scope="col"
                  className={meta?.className}
                  style={{ width: responsiveWidth }}
                >
                  {flexRender(label, header.getContext())}
                </th>
              )
            })}
          </tr>
        </thead>
        <tbody>
          {table.getRowModel().rows.map((row) => (
            <Fragment key={row.id}>
              <tr>
                {row.getVisibleCells().map((cell) => (
                  <BodyCell key={cell.id} cell={cell} />
                ))}
              </tr>
              <DetailsRow row={row} placeholder="None" />
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  )
}
