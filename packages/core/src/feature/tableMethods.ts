import type { Model } from '../model/createModel'
import { isOpenIn } from './rowMethods'
import { checked } from '../model/settings'
import type { HostColumn, HostHeader } from '../model/types/host'
import type { ResponsiveCollapseTable } from '../model/types/methods'

export function createTableMethods(model: Model): ResponsiveCollapseTable<HostColumn, HostHeader> {
  const { table, getLayout } = model
  return {
    setContainerWidth(width) {
      if (!checked(table, 'containerWidth', width) || !model.update({ width })) return
      model.notify()
      if (!model.getObserver()) model.report()
    },

    getCollapsedLeafColumns: () => getLayout().collapsed,

    getDetailsHeaders: () => getLayout().collapsed.map(model.getHeader),

    getDetailsFooters: () =>
      table
        .getAllFlatColumns()
        .filter((column) => column.columnDef.footer && column.getIsCollapsed())
        .map(model.getHeader),

    getIsSomeColumnsCollapsed: () => getLayout().collapsed.length > 0,

    getIsStacked: () => getLayout().isStacked,

    getCanSomeDetailsExpand: () => getLayout().hasToggle,

    setDetailsExpanded: (updater) => table.options.onDetailsExpandedChange?.(updater),

    resetDetailsExpanded: (defaultState) =>
      table.setDetailsExpanded(defaultState ? {} : table.initialState.detailsExpanded),

    toggleAllDetailsExpanded(expanded) {
      const shouldOpen = typeof expanded === 'boolean' ? expanded : !table.getIsAllDetailsExpanded()
      table.setDetailsExpanded(shouldOpen && table.options.detailsMode !== 'single' ? true : {})
    },

    getIsAllDetailsExpanded() {
      const state = model.getState('detailsExpanded')
      if (state === true || getLayout().isAlwaysOpen) return true
      const { rows } = table.getRowModel()
      return rows.length > 0 && rows.every((row) => isOpenIn(state, row.id))
    },

    remeasureColumns: () => model.getObserver()?.remeasure(),
  }
}
