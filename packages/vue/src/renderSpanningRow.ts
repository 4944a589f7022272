import { getRenderedColumns, spanStyle, type Model } from '@responsive-collapse/core/internal'
import { h, mergeProps, type TdHTMLAttributes, type VNode, type VNodeArrayChildren } from 'vue'

/** A row with one cell, across all the columns in the grid. */
export function renderSpanningRow(
  { table }: Model,
  { as, cellProps }: { as: 'tr' | 'div'; cellProps?: TdHTMLAttributes },
  attributes: object,
  children: VNodeArrayChildren,
): VNode {
  const span = getRenderedColumns(table).length
  const isNative = as === 'tr'
  const spanning = isNative
    ? { colspan: span }
    : { role: 'cell', 'aria-colspan': span, style: spanStyle }
  return h(
    as,
    { role: isNative ? undefined : 'row', ...attributes },
    h(isNative ? 'td' : 'div', mergeProps(spanning, { ...cellProps }), children),
  )
}
