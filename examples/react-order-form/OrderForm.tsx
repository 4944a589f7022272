import {
  DetailsFooterRow,
  DetailsHeaderRow,
  DetailsRow,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from 'responsive-collapse/react'
import { flexRender, useReactTable } from '@tanstack/react-table'
import {
  Fragment,
  useCallback,
  useMemo,
  useState,
  type ReactElement,
  type SubmitEvent,
} from 'react'
import { flushSync } from 'react-dom'
import { withPlainNumbers } from '../shared/order/numberFields'
import '../shared/order/order.css'
import { editLine, initialLines, type EditLine, type OrderLine } from '../shared/order/orderLines'
import { orderOptions } from '../shared/order/orderOptions'
import { readSubmission } from '../shared/order/readSubmission'
import { showSent } from '../shared/order/showSent'
import { BodyCell } from '../shared/react/BodyCell'
import { TableHead } from '../shared/react/TableHead'
import { AddressDialog } from './AddressDialog'
import { createColumns } from './createColumns'

export function OrderForm(): ReactElement {
  const [lines, setLines] = useState(initialLines)
  const [lineInDialog, setLineInDialog] = useState<OrderLine>()
  const [sent, setSent] = useState('')
  const edit = useCallback<EditLine>(
    (sku, change) => setLines((old) => editLine(old, sku, change)),
    [],
  )
  // New renderers on each key would be new components, and the field would lose focus.
  const columns = useMemo(() => createColumns(edit, setLineInDialog), [edit])

  const table = useReactTable({
    _features: [ResponsiveCollapse],
    data: lines,
    columns,
    ...orderOptions,
  })
  const { containerRef } = useResponsiveCollapse(table)

  function send(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault()
    const form = event.currentTarget
    flushSync(() => {
      // Collapsed fields are in the form, but those of filtered rows are not. Bring them back first.
      table.resetColumnFilters()
      setLines((old) => old.map(withPlainNumbers))
    })
    if (!form.reportValidity()) return setSent('')
    flushSync(() => setSent(readSubmission(form)))
    showSent(form)
  }

  return (
    <form className="order" autoComplete="off" noValidate onSubmit={send}>
      <div ref={containerRef}>
        <table className="table" aria-label="Order">
          <TableHead table={table}>
            {/* The filter, while its column is collapsed. */}
            <DetailsHeaderRow table={table} />
          </TableHead>
          <tbody>
            {table.getRowModel().rows.map((row) => (
              <Fragment key={row.id}>
                <tr>
                  {row.getVisibleCells().map((cell) => (
                    <BodyCell key={cell.id} cell={cell} />
                  ))}
                </tr>
                {/* Its fields stay in the form while it is closed, and an invalid one opens it. */}
                <DetailsRow row={row} />
              </Fragment>
            ))}
          </tbody>
          <tfoot>
            <tr>
              {table.getFlatHeaders().map(({ id, column: { columnDef }, getContext }) => (
                <td key={id} className={columnDef.meta?.className}>
                  {flexRender(columnDef.footer, getContext())}
                </td>
              ))}
            </tr>
            {/* The total, while its column is collapsed. */}
            <DetailsFooterRow table={table} />
          </tfoot>
        </table>
      </div>
      {lineInDialog && (
        <AddressDialog
          line={lineInDialog}
          onSave={edit}
          onClose={() => setLineInDialog(undefined)}
        />
      )}
      <div className="pager">
        <span className="muted">Quantity and price are required.</span>
        <button type="submit" className="button order-primary">
          Send order
        </button>
      </div>
      <div role="status" tabIndex={-1}>
        {sent && (
          <div className="order-sent">
            <h2>What was sent</h2>
            <pre>{sent}</pre>
          </div>
        )}
      </div>
    </form>
  )
}
