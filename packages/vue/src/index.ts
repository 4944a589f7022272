import type { ColumnDef, DisplayColumnDef, RowData } from '@tanstack/vue-table'
import { toggleColumnDef } from './toggleColumnDef'

export {
  createDetailsToggleColumn,
  createResponsiveCollapse,
  detailsStyles,
  explainFit,
  getCollapseStyles,
  getDetailsEntries,
  getDetailsRenderer,
  getDetailsState,
  getDetailsToggleHeader,
  getMatchedDetailsCells,
  getNativeToggleProps,
  observeContainer,
  observeContainerWidth,
  ResponsiveCollapse,
  toggleDetailsOnClick,
} from '@responsive-collapse/core'
export type {
  ColumnExplanation,
  DetailsEntriesOptions,
  DetailsEntry,
  DetailsExpandedState,
  DetailsPanelAttributes,
  DetailsState,
  DetailsStrings,
  DetailsStyles,
  DetailsToggleAttributes,
  NativeToggleAttributes,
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
