import {
  foldedBoxStyle,
  foldedEntryStyle,
  foldedStyle,
  getModel,
  hiddenEntryLabelStyle,
  valueStyle,
  type HostCell,
} from '@responsive-collapse/core/internal'
import { forwardRef, type HTMLAttributes } from 'react'
import { DetailsCell } from './DetailsCell'
import { look } from './look'
import { useRowValue } from './useModelValue'

export interface FoldedCellsProps extends Omit<HTMLAttributes<HTMLDListElement>, 'children'> {
  cell: { getFoldedCells: () => unknown[] }
  /** Shows each value's label. By default only screen readers get it. */
  showLabels?: boolean
  /** Leaves out the default look, so that your classes decide it. */
  unstyled?: boolean
}

/**
 * Goes in a cell, after its value, and shows the columns that have folded into it by `collapseInto`.
 * It adds height and never width, and is absent while there are none.
 */
export const FoldedCells = /* @__PURE__ */ forwardRef<HTMLDListElement, FoldedCellsProps>(
  function FoldedCells({ cell, showLabels, unstyled, style, ...rest }, ref) {
    const host = cell as HostCell
    const model = getModel(host.row)
    useRowValue(host.row, () => host.getFoldedCells().length > 0 && model.getLayout().key)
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
            <DetailsCell as="dd" cell={each} style={look(unstyled, valueStyle)} />
          </div>
        ))}
      </dl>
    )
  },
)
