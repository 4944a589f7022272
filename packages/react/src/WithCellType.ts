import type { ResponsiveCollapseRow } from '@responsive-collapse/core/internal'
import type { ForwardRefExoticComponent, ReactElement, RefAttributes } from 'react'
import type { RenderCellProps } from './DetailsCell'

/**
 * A component whose `renderCell` gets the cells of the row that it is given. `forwardRef` drops
 * type parameters, so this adds one again.
 */
export interface WithCellType<TProps, TElement> extends ForwardRefExoticComponent<
  TProps & RefAttributes<TElement>
> {
  <TCell>(
    props: Omit<TProps, 'row' | 'renderCell'> &
      RefAttributes<TElement> & {
        row: ResponsiveCollapseRow<TCell>
      } & RenderCellProps<TCell>,
  ): ReactElement | null
}
