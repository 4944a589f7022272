import {
  DetailsCell,
  DetailsRow,
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from '@responsive-collapse/react'
import { useReactTable, type Row } from '@tanstack/react-table'
import { Fragment, type ReactElement } from 'react'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import { BodyCell } from '../../shared/react/BodyCell'
import { TableHead } from '../../shared/react/TableHead'

const columns = [detailsToggleColumn<Country>(), nameColumn, ...factColumns]

function Tiles({ row }: { row: Row<Country> }): ReactElement {
  return (
    <div className="tiles">
      <p>{row.original.officialName}</p>
      {row.getDetailsCells().map((cell) => (
        <div key={cell.id}>
          <small>{cell.column.getDetailsLabel()}</small>
          <DetailsCell cell={cell} />
        </div>
      ))}
    </div>
  )
}

export function CustomContent(): ReactElement {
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
                  <BodyCell key={cell.id} cell={cell} />
                ))}
              </tr>
              <DetailsRow row={row}>{() => <Tiles row={row} />}</DetailsRow>
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  )
}
