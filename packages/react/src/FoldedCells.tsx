import {
  foldedBoxStyle,
  foldedEntryStyle,
  foldedStyle,
  getLabelsKey,
  getModel,
  hiddenEntryLabelStyle,
  noteOwnCells,
  valueStyle,
  type HostCell,
  type ResponsiveCollapseRow,
} from '@responsive-collapse/core/internal'
import {
  forwardRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type ReactElement,
  type RefAttributes,
} from 'react'
import { renderValue, type RenderCellProps } from './DetailsCell'
import { look } from './look'
import { useRowValue } from './useModelValue'

export interface FoldedCellsProps<TCell = unknown>
  extends RenderCellProps<TCell>, Omit<HTMLAttributes<HTMLDListElement>, 'children'> {
  cell: { getFoldedCells: () => unknown[]; row?: ResponsiveCollapseRow<TCell> }
  /** Shows each value's label. By default only screen readers get it. */
  showLabels?: boolean
  /** Leaves out the default look, so that your classes decide it. */
  unstyled?: boolean
}

/** As `WithCellType`, for a component that is given a cell and not a row. */
interface FoldedCellsComponent extends ForwardRefExoticComponent<
  FoldedCellsProps & RefAttributes<HTMLDListElement>
> {
  <TCell>(props: FoldedCellsProps<TCell> & RefAttributes<HTMLDListElement>): ReactElement | null
}

/**
 * Goes in a cell, after its value, and shows the columns that have folded into it by `collapseInto`.
 * It adds height and never width, and is absent while there are none.
 */
export const FoldedCells = /* @__PURE__ */ forwardRef<HTMLDListElement, FoldedCellsProps>(
  function FoldedCells({ cell, renderCell, showLabels, unstyled, style, ...rest }, ref) {
    const host = cell as HostCell
    if (renderCell) noteOwnCells(host.row)
    const model = getModel(host.row)
    useRowValue(
      host.row,
      () => host.getFoldedCells().length > 0 && model.getLayout().key + getLabelsKey(host.row),
    )
    const cells = host.getFoldedCells()
    if (!cells.length) return null
    return (
      <dl
        data-folded-cells=""
        {...rest}
        ref={ref}
        style={{ ...(unstyled ? foldedBoxStyle : foldedStyle), ...style }}
      >
        {cells.map((each) => (
          <div key={each.column.id} style={look(unstyled, foldedEntryStyle)}>
            <dt style={showLabels ? undefined : hiddenEntryLabelStyle}>
              {each.column.getDetailsLabel()}
            </dt>
            <dd data-details-cell={each.column.id} style={look(unstyled, valueStyle)}>
              {(renderCell ?? renderValue)(each)}
            </dd>
          </div>
        ))}
      </dl>
    )
  },
) as FoldedCellsComponent
