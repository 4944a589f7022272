import { getDetailsRenderer, type HostCell } from '@responsive-collapse/core/internal'
import { flexRender } from '@tanstack/react-table'
import { forwardRef, type ElementType, type HTMLAttributes, type ReactNode } from 'react'

export interface DetailsCellProps extends HTMLAttributes<HTMLElement> {
  /** One of `row.getDetailsCells()`. */
  cell: { getContext: () => object }
  /**
   * The element to render.
   * @default 'div'
   */
  as?: ElementType
}

export interface RenderCellProps<TCell = unknown> {
  /**
   * Renders each value, as your `<td>` does. It replaces the columns' `cell` and `detailsCell`.
   *
   * @example
   * renderCell={(cell) => <MyCell cell={cell} />}
   */
  renderCell?: (cell: TCell) => ReactNode
}

export const renderValue = (cell: HostCell): ReactNode =>
  flexRender(getDetailsRenderer(cell) as ReactNode, cell.getContext())

/** One value in details of your own design, marked so that focus can follow it there. */
export const DetailsCell = /* @__PURE__ */ forwardRef<HTMLElement, DetailsCellProps>(
  function DetailsCell({ cell, as: Tag = 'div', children, ...rest }, ref) {
    const host = cell as HostCell
    return (
      <Tag data-details-cell={host.column.id} {...rest} ref={ref}>
        {children ?? renderValue(host)}
      </Tag>
    )
  },
)
