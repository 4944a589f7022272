import {
  entryStyle,
  getDetailsEntries,
  getModel,
  labelStyle,
  listStyle,
  valueStyle,
  type DetailsListOptions,
  type HostRow,
  type ResponsiveCollapseRow,
} from '@responsive-collapse/core/internal'
import { forwardRef, type CSSProperties, type HTMLAttributes, type ReactNode } from 'react'
import { DetailsCell } from './DetailsCell'
import { useModelValue } from './useModelValue'

/** What `DetailsRow` passes on to its list. */
export interface DetailsContentProps extends DetailsListOptions {
  row: ResponsiveCollapseRow<unknown>
  /** Shown in place of values that are `null`, `undefined` or `''`. */
  placeholder?: ReactNode
  /** Leaves out the default look, so that your classes decide it. */
  unstyled?: boolean
}

export interface DetailsListProps
  extends DetailsContentProps, Omit<HTMLAttributes<HTMLDListElement>, 'children' | 'placeholder'> {}

/** A row's collapsed cells as a description list, for a details row, a dialog or a drawer. */
export const DetailsList = /* @__PURE__ */ forwardRef<HTMLDListElement, DetailsListProps>(
  function DetailsList(
    { row, placeholder, hideEmpty, showGroupLabels, unstyled, style, ...rest },
    ref,
  ) {
    useModelValue(row, getModel(row).getLayout)
    const look = (styles: CSSProperties): CSSProperties | undefined =>
      unstyled ? undefined : styles
    return (
      <dl
        data-details-list=""
        {...rest}
        ref={ref}
        style={unstyled ? style : { ...listStyle, ...style }}
      >
        {getDetailsEntries(row as HostRow, { hideEmpty, showGroupLabels }).map(
          ({ cell, label, isEmpty }) => (
            <div
              key={cell.column.id}
              data-empty={isEmpty ? '' : undefined}
              style={look(entryStyle)}
            >
              <dt style={look(labelStyle)}>{label}</dt>
              <DetailsCell as="dd" cell={cell} style={look(valueStyle)}>
                {isEmpty ? placeholder : undefined}
              </DetailsCell>
            </div>
          ),
        )}
      </dl>
    )
  },
)
