import {
  getToggleAllProps,
  getToggleGlyph,
  keepFromRow,
  keepKeyFromRow,
  toggleStyle,
} from '@responsive-collapse/core/internal'
import { forwardRef } from 'react'
import type { DetailsToggleProps } from './DetailsToggle'
import { look } from './look'
import { useModelValue } from './useModelValue'

export interface DetailsToggleAllProps extends Omit<DetailsToggleProps, 'row'> {
  table: { toggleAllDetailsExpanded: (expanded?: boolean) => void }
}

/**
 * The button that opens or closes the details of every row. It is absent while no row has a toggle,
 * and with `detailsMode: 'single'`.
 *
 * @example
 * detailsToggleColumn({ header: ({ table }) => <DetailsToggleAll table={table} /> })
 */
export const DetailsToggleAll = /* @__PURE__ */ forwardRef<
  HTMLButtonElement,
  DetailsToggleAllProps
>(function DetailsToggleAll(
  { table, children, unstyled, style, onClick, onKeyDown, ...rest },
  ref,
) {
  useModelValue(table, () => JSON.stringify(getToggleAllProps(table)))
  const own = getToggleAllProps(table)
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
})
