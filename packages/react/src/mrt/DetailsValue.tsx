import { getModel } from '@responsive-collapse/core/internal'
import { useContext, type ReactNode } from 'react'
import { DetailsContext } from './DetailsContext'
import { resolveProps } from './resolveProps'
import type { MrtCell } from './types'
import { UNBOXED } from './unboxed'

/** The host's own body cell, which knows of `Cell`, editors, copying, highlights and skeletons. */
export function DetailsValue({
  cell,
}: {
  cell: MrtCell & { renderValue: () => ReactNode }
}): ReactNode {
  const context = useContext(DetailsContext)
  // A `DetailsList` of the app's own is outside the table, where a host's cell cannot be.
  if (!context) return cell.renderValue()

  const { host, table, ...place } = context
  const name = `${host.prefix}TableBodyCellProps`
  const { column } = cell
  const { style } = {
    ...resolveProps(table.options[name], { ...place, table, cell, column }),
    ...resolveProps(column.columnDef[name], { ...place, table, cell, column }),
  }
  const index =
    host.prefix === 'mui'
      ? { staticRowIndex: place.staticRowIndex }
      : { renderedRowIndex: place.renderedRowIndex }
  const isFolded = getModel(cell.row).getLayout().folded.has(column.id)
  return (
    <host.BodyCell
      {...index}
      component="div"
      // That is for the `component` that the cell has in the grid.
      folding={undefined}
      cell={cell}
      rowRef={place.rowRef}
      table={table}
      style={{ ...style, ...UNBOXED, ...(isFolded && { font: 'inherit', color: 'inherit' }) }}
    />
  )
}
