import {
  DetailsRow,
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from 'responsive-collapse/react'
import { flexRender, useReactTable, type Cell } from '@tanstack/react-table'
import { Fragment, type ReactElement, type ReactNode } from 'react'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import { TableHead } from '../../shared/react/TableHead'

const columns = [detailsToggleColumn<Country>(), nameColumn, ...factColumns]

/** The columns know nothing of these tags, so details would show plain text. */
function renderCell(cell: Cell<Country, unknown>): ReactNode {
  if (!['languages', 'currencies'].includes(cell.column.id)) {
    return flexRender(cell.column.columnDef.cell, cell.getContext())
  }
  const names = cell.getValue<string>().split(', ')
  return (
    <span className="tags">
      {names.map((name) => (
        <span key={name}>{name}</span>
      ))}
    </span>
  )
}

export function OwnCells(): ReactElement {
  const table = useReactTable({ _features: [ResponsiveCollapse], ...sample, columns })
  const { containerRef } = useResponsiveCollapse(table)
  return (
    <div ref={containerRef}>
      <table className="table">
        <TableHead table={table} />
        <tbody>
          {table.getRowModel().rows.map((row) => (
            <Fragment key={row.id}>
              <tr>
                {row.getVisibleCells().map((cell) => (
                  <td
                    key={cell.id}
                    className={cell.column.columnDef.meta?.className}
                    data-column-id={cell.column.id}
                  >
                    {renderCell(cell)}
                  </td>
                ))}
              </tr>
              <DetailsRow row={row} renderCell={renderCell} />
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  )
}
