import type { Model } from '../model/types/model'
import { getExpandedState, hasDetails, isOpenIn } from '../model/openRows'
import { checked } from '../model/settings'
import type { HostColumn, HostHeader, HostRow } from '../model/types/host'
import type { ResponsiveCollapseTable } from '../model/types/methods'

export function createTableMethods(model: Model): ResponsiveCollapseTable<HostColumn, HostHeader> {
  const { table, getLayout } = model
  const getRowsWithDetails = (): HostRow[] =>
    table.getRowModel().rows.filter((row) => hasDetails(model, row))

  return {
    setContainerWidth(width) {
      if (!checked(table, 'containerWidth', width) || !model.update({ width })) return
      model.notify()
      if (!model.observer) model.report()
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

    getCanSomeDetailsExpand: () =>
      getLayout().hasToggle &&
      (!table.options.getRowCanExpandDetails || getRowsWithDetails().length > 0),

    setDetailsExpanded: (updater) => table.options.onDetailsExpandedChange?.(updater),

    resetDetailsExpanded: (defaultState) =>
      table.setDetailsExpanded(defaultState ? {} : table.initialState.detailsExpanded),

    toggleAllDetailsExpanded(expanded) {
      const shouldOpen = typeof expanded === 'boolean' ? expanded : !table.getIsAllDetailsExpanded()
      table.setDetailsExpanded(shouldOpen && table.options.detailsMode !== 'single' ? true : {})
    },

    getIsAllDetailsExpanded() {
      const state = getExpandedState(model)
      if (state === true || getLayout().isAlwaysOpen) return true
      const rows = getRowsWithDetails()
      return rows.length > 0 && rows.every((row) => isOpenIn(model, state, row))
    },

    remeasureColumns: () => model.observer?.remeasure(),
  }
}
