import {
  getToggleGlyph,
  keepFromRow,
  keepKeyFromRow,
  noteToggle,
  toggleStyle,
  type ResponsiveCollapseRow,
} from '@responsive-collapse/core/internal'
import { forwardRef, type ButtonHTMLAttributes, type ReactNode } from 'react'
import { look } from './look'
import { useToggleAttributes } from './PlainToggle'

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
  function DetailsToggle({ row, children, unstyled, style, onClick, onKeyDown, ...rest }, ref) {
    noteToggle(row)
    const own = useToggleAttributes(row)
    if (!own) return null

    const isExpanded = own['aria-expanded']
    return (
      <button
        {...own}
        onDoubleClick={keepFromRow}
        {...rest}
        ref={ref}
        style={look(unstyled, toggleStyle, style)}
        onKeyDown={(event) => {
          onKeyDown?.(event)
          keepKeyFromRow(event)
        }}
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
