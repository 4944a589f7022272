import {
  DetailsRow,
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from 'responsive-collapse/react'
import { flexRender, useReactTable } from '@tanstack/react-table'
import { Fragment, type ReactElement } from 'react'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'

const columns = [detailsToggleColumn<Country>(), nameColumn, ...factColumns]

export function CssGrid(): ReactElement {
  const table = useReactTable({ _features: [ResponsiveCollapse], ...sample, columns })
  const { containerRef } = useResponsiveCollapse(table)
  const tracks = table
    .getVisibleLeafColumns()
    .map((column) => (column.columnDef.isDetailsToggle ? 'max-content' : 'auto'))
    .join(' ')
  return (
    <div ref={containerRef}>
      <div role="table" className="table grid-table" style={{ gridTemplateColumns: tracks }}>
        <div role="row">
          {table.getFlatHeaders().map((header) => (
            <div
              key={header.id}
              role="columnheader"
              data-column-id={header.column.id}
              className={header.column.columnDef.meta?.className}
            >
              {flexRender(header.column.columnDef.header, header.getContext())}
            </div>
          ))}
        </div>
        {table.getRowModel().rows.map((row) => (
          <Fragment key={row.id}>
            <div role="row">
              {row.getVisibleCells().map((cell) => (
                <div
                  key={cell.id}
                  role="cell"
                  data-column-id={cell.column.id}
                  className={cell.column.columnDef.meta?.className}
                >
                  {flexRender(cell.column.columnDef.cell, cell.getContext())}
                </div>
              ))}
            </div>
            <DetailsRow row={row} as="div" />
          </Fragment>
        ))}
      </div>
    </div>
  )
}
