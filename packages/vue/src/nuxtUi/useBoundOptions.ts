import type { DetailsExpandedState } from '@responsive-collapse/core'
import { functionalUpdate, type Table, type Updater } from '@tanstack/vue-table'
import { computed, type Slots } from 'vue'
import { useIsServerRendered } from '../useIsServerRendered'
import { bindTableOptions } from './bindTableOptions'
import { createColumnBinder, getLeaves, type Column } from './createColumnBinder'
import type { ResponsiveTableProps } from './optionProps'
import { overlay } from './overlay'

/** Lays our props and the bound columns over the options of a table that `UTable` has made. */
export function useBoundOptions(
  table: Table<unknown>,
  props: ResponsiveTableProps,
  slots: Slots,
  getSlotNames: () => string[],
): void {
  const { getState } = table
  const isServerRendered = useIsServerRendered()
  const bindColumns = createColumnBinder(slots)
  const ownColumns = computed(() => options.value.columns as Column[])
  const columns = computed((): Column[] => bindColumns(ownColumns.value, getSlotNames()))
  const areWidthsDeclared = computed(
    () =>
      columns.value.every((column) => !column.columns) &&
      getLeaves(columns.value).every(
        (column) =>
          column.isDetailsToggle ||
          (column.responsiveWidth ?? options.value.defaultColumn?.responsiveWidth) !== undefined,
      ),
  )

  const derived = {
    get columns() {
      return columns.value
    },
    get enableCollapseStyles() {
      const isWidthUnknown = isServerRendered && props.initialContainerWidth === undefined
      return props.enableCollapseStyles ?? (isWidthUnknown && areWidthsDeclared.value)
    },
    onDetailsExpandedChange(updater: Updater<DetailsExpandedState>) {
      const next = functionalUpdate(updater, table.getState().detailsExpanded)
      if (props.detailsExpanded === undefined) options.value.onDetailsExpandedChange?.(next)
      props.onDetailsExpandedChange?.(updater)
      props['onUpdate:detailsExpanded']?.(next)
    },
  }
  const options = bindTableOptions(table, (own) => overlay(overlay(own, props), derived))

  const controlled = {
    get detailsExpanded() {
      return props.detailsExpanded
    },
  }
  table.getState = () => overlay(getState(), controlled)
}
