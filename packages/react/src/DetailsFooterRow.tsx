import {
  entryStyle,
  getModel,
  labelStyle,
  listStyle,
  panelStyle,
  valueStyle,
} from '@responsive-collapse/core/internal'
import { flexRender } from '@tanstack/react-table'
import { forwardRef, type ReactNode } from 'react'
import { look } from './look'
import { SpanningRow, type SpanningRowProps } from './SpanningRow'
import { useModelValue } from './useModelValue'

export interface DetailsFooterRowProps extends SpanningRowProps {
  table: object
  /** Leaves out the default look, so that your classes decide it. */
  unstyled?: boolean
}

/** Goes in `tfoot`, and shows the footers of collapsed columns. It is absent while none has one. */
export const DetailsFooterRow = /* @__PURE__ */ forwardRef<
  HTMLTableRowElement,
  DetailsFooterRowProps
>(function DetailsFooterRow({ table, unstyled, ...rest }, ref) {
  const model = getModel(table)
  useModelValue(table, model.getLayout)
  const footers = model.table.getDetailsFooters()
  if (!footers.length) return null
  return (
    <SpanningRow owner={table} data-details-footer-row="" {...rest} rowRef={ref}>
      <div style={panelStyle}>
        <dl data-details-list="" style={look(unstyled, listStyle)}>
          {footers.map((footer) => (
            <div key={footer.id} style={look(unstyled, entryStyle)}>
              <dt style={look(unstyled, labelStyle)}>{footer.column.getDetailsLabel()}</dt>
              <dd data-details-footer={footer.column.id} style={look(unstyled, valueStyle)}>
                {flexRender(footer.column.columnDef.footer as ReactNode, footer.getContext())}
              </dd>
            </div>
          ))}
        </dl>
      </div>
    </SpanningRow>
  )
})
