import type { ColumnDef, DisplayColumnDef, RowData } from '@tanstack/react-table'
import { toggleColumnDef } from './toggleColumnDef'

export {
  createResponsiveCollapse,
  observeContainer,
  ResponsiveCollapse,
  toggleDetailsOnClick,
} from '@responsive-collapse/core'
export type {
  DetailsExpandedState,
  DetailsPanelAttributes,
  DetailsStrings,
  DetailsToggleAttributes,
  ObserveContainerOptions,
} from '@responsive-collapse/core'
export * from './shared'

/**
 * A column of toggles, for either end of your columns. It is rendered only while rows have details.
 * Any key can be overridden, such as `cell` for an icon of your own.
 */
export function detailsToggleColumn<TData extends RowData>(
  overrides?: Partial<DisplayColumnDef<TData>>,
): ColumnDef<TData> {
  return toggleColumnDef(overrides) as ColumnDef<TData>
}
