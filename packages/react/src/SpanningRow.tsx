import { describeSpan } from '@responsive-collapse/core/internal'
import type { HTMLAttributes, ReactElement, Ref, TdHTMLAttributes } from 'react'

/** What every row of ours takes. */
export interface SpanningRowProps extends Omit<
  HTMLAttributes<HTMLElement>,
  'children' | 'placeholder'
> {
  /**
   * `'div'` for a table made of `div`s.
   * @default 'tr'
   */
  as?: 'tr' | 'div'
  /** Attributes for the one cell, which spans all columns. */
  cellProps?: TdHTMLAttributes<HTMLElement>
}

interface Props extends SpanningRowProps {
  /** The table, or one of its rows. */
  owner: object
  rowRef?: Ref<HTMLTableRowElement>
  children: HTMLAttributes<HTMLElement>['children']
}

/** A row with one cell, across all the columns in the grid. */
export function SpanningRow({
  owner,
  rowRef,
  as: Row = 'tr',
  cellProps,
  children,
  ...rest
}: Props): ReactElement {
  const [Cell, spanning] = describeSpan(owner, Row)
  return (
    <Row role={Row === 'tr' ? undefined : 'row'} {...rest} ref={rowRef}>
      <Cell {...spanning} {...cellProps}>
        {children}
      </Cell>
    </Row>
  )
}
