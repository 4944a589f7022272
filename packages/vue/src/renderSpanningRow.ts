import { describeSpan, type Model } from '@responsive-collapse/core/internal'
import { h, mergeProps, type TdHTMLAttributes, type VNode, type VNodeArrayChildren } from 'vue'

/** A row with one cell, across all the columns in the grid. */
export function renderSpanningRow(
  { table }: Model,
  { as, cellProps }: { as: 'tr' | 'div'; cellProps?: TdHTMLAttributes },
  attributes: object,
  children: VNodeArrayChildren,
): VNode {
  const [cell, spanning] = describeSpan(table, as)
  return h(
    as,
    { role: as === 'tr' ? undefined : 'row', ...attributes },
    h(cell, mergeProps(spanning, { ...cellProps }), children),
  )
}
