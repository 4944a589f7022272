import {
  DetailsList,
  DetailsRow,
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from 'responsive-collapse/react'
import { useReactTable } from '@tanstack/react-table'
import { Fragment, type ReactElement } from 'react'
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
    // The dialog waits for a tap.
    initialState: {},
    // Once every column fits, the dialog goes. Its row must close, or it would come back by itself.
    onCollapsedColumnsChange: (ids) => {
      if (ids.length === 0) table.resetDetailsExpanded(true)
    },
  })
  const { containerRef } = useResponsiveCollapse(table)
  const { rows } = table.getRowModel()
  // Printing opens every row, so only the state says which one the user chose.
  const open = table.getState().detailsExpanded
  const openRow = rows.find((row) => (open === true || open[row.id]) && row.getIsDetailsExpanded())
  return (
    <div ref={containerRef}>
      <table className="table">
        <TableHead table={table} />
        <tbody>
          {rows.map((row) => (
            <Fragment key={row.id}>
              <DataRow row={row} />
              {/* Only on paper are the other rows open. */}
              {row !== openRow && <DetailsRow row={row} />}
            </Fragment>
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
