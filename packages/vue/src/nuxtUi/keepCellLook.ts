import { FlexRender, type CellContext, type TableFeature } from '@tanstack/vue-table'
import { h, type VNode } from 'vue'

interface Look {
  class?: { td?: unknown }
  style?: { td?: unknown }
}

/** Overrules what a cell's classes say of its place in a column. */
const UNBOXED = {
  display: 'block',
  position: 'static',
  width: 'auto',
  minWidth: 0,
  maxWidth: 'none',
  padding: 0,
  border: 0,
  textAlign: 'inherit',
}

function ValueWithLook(context: CellContext<unknown, unknown>): VNode {
  const { cell, meta } = context.column.columnDef
  const look = meta as Look
  const resolve = (value: unknown): unknown =>
    typeof value === 'function' ? value(context.cell) : value
  return h(
    'div',
    { class: resolve(look.class?.td), style: [resolve(look.style?.td), UNBOXED] },
    h(FlexRender, { render: cell, props: context }),
  )
}

/** Gives a value in details the class and style that its column's `meta` gives its `td`. */
export const keepCellLook: TableFeature = {
  createColumn({ columnDef }) {
    const look = columnDef.meta as Look | undefined
    if (!look?.class?.td && !look?.style?.td) return
    columnDef.detailsCell ??= ValueWithLook
    columnDef.aggregatedCell = ValueWithLook
  },
}
