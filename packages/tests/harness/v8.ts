import { ResponsiveCollapse } from '@responsive-collapse/core'
import * as core from '@tanstack/table-core'

export { useReactTable } from '@tanstack/react-table'
export { useVueTable } from '@tanstack/vue-table'

export const version = 8
export const [START, END] = ['left', 'right']
export const pinning = (left = [], right = []) => ({ left, right })
export const getState = (table) => table.getState()

/** Options for a table with every row model, and with our feature unless `plain`. */
export const baseOptions = ({ plain = false, extraFeature = undefined } = {}) => ({
  _features: [...(plain ? [] : [ResponsiveCollapse]), ...(extraFeature ? [extraFeature] : [])],
  getCoreRowModel: core.getCoreRowModel(),
  getSortedRowModel: core.getSortedRowModel(),
  getFilteredRowModel: core.getFilteredRowModel(),
  getGroupedRowModel: core.getGroupedRowModel(),
  getExpandedRowModel: core.getExpandedRowModel(),
  getPaginationRowModel: core.getPaginationRowModel(),
})

/** A table with no framework, which calls `onRender` whenever its state changes. */
export function createTable({ plain = false, onRender = () => {}, ...options }) {
  const table = core.createTable({
    ...baseOptions({ plain }),
    renderFallbackValue: null,
    state: {},
    onStateChange(updater) {
      table.setOptions((old) => ({ ...old, state: core.functionalUpdate(updater, old.state) }))
      onRender()
    },
    ...options,
  })
  table.setOptions((old) => ({ ...old, state: table.initialState }))
  return table
}
