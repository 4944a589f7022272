import type { ColumnDef, DisplayColumnDef, RowData } from '@tanstack/table-core'
import { defineToggleColumn } from './view/defineToggleColumn'

export { observeContainer } from './dom/observeContainer'
export * from './buildingBlocks'
export { observeContainerWidth } from './dom/observeContainerWidth'
export { toggleDetailsOnClick } from './dom/toggleDetailsOnClick'
export { explainFit } from './model/explainFit'
export { createResponsiveCollapse } from './tanstack/v8/createResponsiveCollapse'
export { ResponsiveCollapse } from './tanstack/v8/ResponsiveCollapse'
export { getMatchedDetailsCells } from './view/getMatchedDetailsCells'
export type * from './publicTypes'

/**
 * A column of toggles, for a framework that has no adapter. It is rendered only while rows have
 * details. `cell` renders the button, and any other key can be overridden.
 */
export function createDetailsToggleColumn<TData extends RowData>(
  definition: Partial<DisplayColumnDef<TData>> & Required<Pick<DisplayColumnDef<TData>, 'cell'>>,
): ColumnDef<TData> {
  return defineToggleColumn(definition) as ColumnDef<TData>
}
