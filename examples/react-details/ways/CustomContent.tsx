import {
  DetailsCell,
  DetailsRow,
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from 'responsive-collapse/react'
import { useReactTable, type Row } from '@tanstack/react-table'
import { Fragment, type ReactElement } from 'react'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import { TableHead } from '../../shared/react/TableHead'
import { DataRow } from '../DataRow'

const columns = [detailsToggleColumn<Country>(), nameColumn, ...factColumns]

function Tiles({ row }: { row: Row<Country> }): ReactElement {
  return (
    <div className="tiles">
      <p>
        Dial {row.original.callingCode} to call {row.original.name}.
      </p>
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
              <DataRow row={row} />
              <DetailsRow row={row}>{() => <Tiles row={row} />}</DetailsRow>
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  )
}
