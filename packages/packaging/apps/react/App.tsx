import { flexRender } from '@tanstack/react-table'
import { Fragment, type ReactElement } from 'react'
import { isWidthOnly } from './isWidthOnly.js'
import { DetailsRow, useContainerWidth, usePeopleTable, useResponsiveCollapse } from './table.js'

const useFit = isWidthOnly ? useContainerWidth : useResponsiveCollapse

export function App(): ReactElement {
  const table = usePeopleTable()
  const { containerRef } = useFit(table)
  return (
    <div ref={containerRef}>
      <output>
        {table
          .getCollapsedLeafColumns()
          .map((column) => column.getDetailsLabel())
          .join()}
      </output>
      <table>
        <thead>
          <tr>
            {table.getFlatHeaders().map((header) => (
              <th key={header.id}>
                {flexRender(header.column.columnDef.header, header.getContext())}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.getRowModel().rows.map((row) => (
            <Fragment key={row.id}>
              <tr data-open={row.getIsDetailsExpanded()}>
                {row.getVisibleCells().map((cell) => (
                  <td key={cell.id}>{flexRender(cell.column.columnDef.cell, cell.getContext())}</td>
                ))}
              </tr>
              <DetailsRow row={row} hideEmpty />
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  )
}

// @ts-expect-error -- it needs a row, so this fails only if the component has lost its types
export const withoutRow = <DetailsRow />
