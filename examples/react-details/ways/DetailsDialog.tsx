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
import { BodyCell } from '../../shared/react/BodyCell'
import { TableHead } from '../../shared/react/TableHead'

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
            <tr key={row.id}>
              {row.getVisibleCells().map((cell) => (
                <BodyCell key={cell.id} cell={cell} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {/* Inside the container, so that focus has a way back if the details go while it is open. */}
      {openRow && (
        <dialog
          ref={showModal}
          className="card details-dialog"
          aria-label={openRow.original.name}
          onClose={() => openRow.toggleDetailsExpanded(false)}
        >
          <h3>{openRow.original.name}</h3>
          <div {...openRow.getDetailsPanelProps()}>
            <DetailsList row={openRow} />
          </div>
          <form method="dialog">
            <button className="button">Close</button>
          </form>
        </dialog>
      )}
    </div>
  )
}
