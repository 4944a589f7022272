import type { ColumnDef, DisplayColumnDef, RowData, TableFeatures } from '@tanstack/table-core'
import { defineToggleColumn } from './view/defineToggleColumn'

export * from './buildingBlocks'
export { observeContainer } from './dom/observeContainer'
export { observeContainerWidth } from './dom/observeContainerWidth'
export { toggleDetailsOnClick } from './dom/toggleDetailsOnClick'
export { explainFit } from './model/explainFit'
export { responsiveCollapseFeature } from './tanstack/v9/responsiveCollapseFeature'
export { getMatchedDetailsCells } from './view/getMatchedDetailsCells'
export type * from './publicTypes'

/**
 * A column of toggles, for a framework that has no adapter. It is rendered only while rows have
 * details. `cell` renders the button, and any other key can be overridden.
 */
export function createDetailsToggleColumn<TFeatures extends TableFeatures, TData extends RowData>(
  definition: Partial<DisplayColumnDef<TFeatures, TData>> &
    Required<Pick<DisplayColumnDef<TFeatures, TData>, 'cell'>>,
): ColumnDef<TFeatures, TData> {
  const column: object = { enableCellSelection: false, ...defineToggleColumn(definition) }
  return column as ColumnDef<TFeatures, TData>
}
