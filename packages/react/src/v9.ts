import type { ColumnDef, DisplayColumnDef, RowData, TableFeatures } from '@tanstack/react-table'
import { toggleColumnDef } from './toggleColumnDef'

export {
  createDetailsToggleColumn,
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
  responsiveCollapseFeature,
  toggleDetailsOnClick,
} from '@responsive-collapse/core/v9'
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
} from '@responsive-collapse/core/v9'
export * from './shared'

/**
 * A column of toggles, for either end of your columns. It is rendered only while rows have details.
 * Any key can be overridden, such as `cell` for an icon of your own.
 */
export function detailsToggleColumn<TFeatures extends TableFeatures, TData extends RowData>(
  overrides?: Partial<DisplayColumnDef<TFeatures, TData>>,
): ColumnDef<TFeatures, TData> {
  const definition: object = { enableCellSelection: false, ...toggleColumnDef(overrides) }
  return definition as ColumnDef<TFeatures, TData>
}
