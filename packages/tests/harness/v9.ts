import { responsiveCollapseFeature } from '@responsive-collapse/core'
import * as core from 'table-core-v9'
import { storeReactivityBindings } from 'table-core-v9/store-reactivity-bindings'

export { useTable as useReactTable } from '@tanstack/react-table'
export { useTable as useVueTable } from '@tanstack/vue-table'
import * as vue from '@tanstack/vue-table'

export const version = 9
export const [START, END] = ['start', 'end']
export const pinning = (start = [], end = []) => ({ start, end })
export const getState = (table) => table.store.state

/** Options for a table with every stock feature, and ours (first, the harder order) unless `plain`. */
export function baseOptions({ plain = false, extraFeature = undefined, framework = '' } = {}) {
  // Vue's adapter is built on an older table-core, and features must come from the same one.
  const from = framework === 'vue' ? vue : core
  return {
    features: {
      ...(!plain && { responsiveCollapseFeature }),
      ...from.stockFeatures,
      ...(extraFeature && { extraFeature }),
      sortedRowModel: from.createSortedRowModel(),
      filteredRowModel: from.createFilteredRowModel(),
      groupedRowModel: from.createGroupedRowModel(),
      expandedRowModel: from.createExpandedRowModel(),
      paginatedRowModel: from.createPaginatedRowModel(),
      sortFns: from.sortFns,
      filterFns: from.filterFns,
      aggregationFns: from.aggregationFns,
    },
  }
}

/** A table with no framework, which calls `onRender` whenever its state changes. */
export function createTable({ plain = false, onRender = () => {}, features, ...options }) {
  const table = core.constructTable({
    ...options,
    features: {
      coreReactivityFeature: storeReactivityBindings(),
      ...(features ?? baseOptions({ plain }).features),
    },
  })
  table.store.subscribe(() => onRender())
  return table
}
