import {
  DetailsList,
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from '@responsive-collapse/react'
import { useReactTable } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import type { Country } from '../../shared/countries/Country'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import { TableHead } from '../../shared/react/TableHead'
import { DataRow } from '../DataRow'

const columns = [detailsToggleColumn<Country>(), nameColumn, ...factColumns]

const showModal = (dialog: HTMLDialogElement | null): void => dialog?.showModal()

export function DetailsDialog(): ReactElement {
  const table = useReactTable({
    _features: [ResponsiveCollapse],
    ...sample,
    columns,
    detailsMode: 'single',
  })
  const { containerRef } = useResponsiveCollapse(table)
  const openRow = table.getRowModel().rows.find((row) => row.getIsDetailsExpanded())
  return (
    <div ref={containerRef}>
      <table className="table">
        <TableHead table={table} />
        <tbody>
          {table.getRowModel().rows.map((row) => (
            <DataRow row={row} key={row.id} />
          ))}
        </tbody>
      </table>
      {/* Inside the container, so that focus has a way back if the details go while it is open. */}
      {openRow && (
        <dialog
          {...openRow.getDetailsPanelProps()}
          ref={showModal}
          className="card details-dialog"
          aria-label={openRow.original.name}
          onClose={() => openRow.toggleDetailsExpanded(false)}
        >
          <h3>{openRow.original.name}</h3>

          <DetailsList row={openRow} />

          <form method="dialog">
            <button className="button">Close</button>
          </form>
        </dialog>
      )}
    </div>
  )
}
