import {
  getToggleGlyph,
  toggleStyle,
  type ResponsiveCollapseRow,
} from '@responsive-collapse/core/internal'
import { forwardRef, type ButtonHTMLAttributes, type ReactNode } from 'react'
import { useModelValue } from './useModelValue'

export interface DetailsToggleProps extends Omit<
  ButtonHTMLAttributes<HTMLButtonElement>,
  'children'
> {
  row: ResponsiveCollapseRow<unknown>
  /** Replaces the plus and minus signs: an icon, or a function of whether the row is open. */
  children?: ReactNode | ((state: { isExpanded: boolean }) => ReactNode)
  /** Leaves out the default look, so that your classes decide it. */
  unstyled?: boolean
}

/** The button that opens a row's details. It fits in any cell, and is absent while there are none. */
export const DetailsToggle = /* @__PURE__ */ forwardRef<HTMLButtonElement, DetailsToggleProps>(
  function DetailsToggle({ row, children, unstyled, style, onClick, ...rest }, ref) {
    const isShown = useModelValue(row, () => {
      if (!row.getCanExpandDetails()) return false
      const own = row.getDetailsToggleProps()
      return own['data-state'] + own['aria-label']
    })
    if (!isShown) return null

    const own = row.getDetailsToggleProps()
    const isExpanded = own['aria-expanded']
    return (
      <button
        {...own}
        {...rest}
        ref={ref}
        style={unstyled ? style : { ...toggleStyle, ...style }}
        onClick={(event) => {
          onClick?.(event)
          if (!event.defaultPrevented) own.onClick(event)
        }}
      >
        {typeof children === 'function'
          ? children({ isExpanded })
          : (children ?? getToggleGlyph(isExpanded))}
      </button>
    )
  },
)
