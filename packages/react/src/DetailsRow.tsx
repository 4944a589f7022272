import {
  getModel,
  getRenderedColumns,
  panelStyle,
  spanStyle,
} from '@responsive-collapse/core/internal'
import { forwardRef, type HTMLAttributes, type ReactNode, type TdHTMLAttributes } from 'react'
import { DetailsList, type DetailsContentProps } from './DetailsList'
import { useRowValue } from './useModelValue'

export interface DetailsRowProps
  extends DetailsContentProps, Omit<HTMLAttributes<HTMLElement>, 'children' | 'placeholder'> {
  /** Replaces the list of details. A function is called only while the row is open. */
  children?: ReactNode | (() => ReactNode)
  /**
   * `'div'` for a table made of `div`s.
   * @default 'tr'
   */
  as?: 'tr' | 'div'
  /** Attributes for the one cell, which spans all columns. */
  cellProps?: TdHTMLAttributes<HTMLElement>
}

/** Goes after each row, and shows its details while they are open. */
export const DetailsRow = /* @__PURE__ */ forwardRef<HTMLTableRowElement, DetailsRowProps>(
  function DetailsRow(
    {
      row,
      children,
      as: Row = 'tr',
      cellProps,
      placeholder,
      hideEmpty,
      showGroupLabels,
      unstyled,
      ...rest
    },
    ref,
  ) {
    const { table, getLayout } = getModel(row)
    const layout = useRowValue(row, () => row.getIsDetailsExpanded() && getLayout())
    if (!layout) return null

    const span = getRenderedColumns(table).length
    const isNative = Row === 'tr'
    const Cell = isNative ? 'td' : 'div'
    const spanning = isNative
      ? { colSpan: span }
      : { role: 'cell', 'aria-colspan': span, style: spanStyle }
    return (
      <Row
        data-details-row=""
        data-stacked={layout.isStacked ? '' : undefined}
        role={isNative ? undefined : 'row'}
        {...rest}
        ref={ref}
      >
        <Cell {...spanning} {...cellProps}>
          <div {...row.getDetailsPanelProps()} style={panelStyle}>
            {typeof children === 'function'
              ? children()
              : (children ?? (
                  <DetailsList {...{ row, placeholder, hideEmpty, showGroupLabels, unstyled }} />
                ))}
          </div>
        </Cell>
      </Row>
    )
  },
)
