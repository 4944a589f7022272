import { deferToApp } from '@responsive-collapse/core/internal'
import { FlexRender, type CellContext, type TableFeature } from '@tanstack/vue-table'
import { h, type VNode } from 'vue'
import { FoldedCells } from '../FoldedCells'
import { getLeaves, type Column } from './createColumnBinder'

/** The app's own `cell` of each column that others fold into. */
const renderers = new WeakMap<object, unknown>()

function CellWithFolded(context: CellContext<unknown, unknown>): VNode[] {
  return [
    h(FlexRender, { render: renderers.get(context.column), props: context }),
    h(FoldedCells, { cell: deferToApp(context.cell) }),
  ]
}

/** Shows what has folded into a column after that column's value. */
export const foldCells: TableFeature = {
  createColumn(column, { options }) {
    const all = [options.defaultColumn, ...getLeaves(options.columns as Column[])]
    if (!all.some((each) => each?.collapseInto === column.id)) return
    renderers.set(column, column.columnDef.cell)
    column.columnDef.cell = CellWithFolded
  },
}
