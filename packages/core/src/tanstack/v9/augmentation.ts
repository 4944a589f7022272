import type {
  Cell,
  Cell_Core,
  CellContext,
  CellData,
  Column,
  ColumnDefTemplate,
  Header,
  Row,
  RowData,
  TableFeature,
  TableFeatures,
} from '@tanstack/table-core'
import type { ResponsiveCollapseColumnDef } from '../../model/types/columnDef'
import type {
  ResponsiveCollapseCell,
  ResponsiveCollapseColumn,
  ResponsiveCollapseRow,
  ResponsiveCollapseTable,
} from '../../model/types/methods'
import type { ResponsiveCollapseOptions, ResponsiveCollapseState } from '../../model/types/options'

interface CollapseState extends ResponsiveCollapseState {
  /**
   * Changes whenever a fit moves columns, so that selectors and `Subscribe` can follow. Its value
   * means nothing: saving, restoring or resetting it leaves the fit alone.
   */
  collapseRevision: number
}

declare module '@tanstack/table-core' {
  interface Plugins {
    responsiveCollapseFeature: TableFeature
  }
  interface TableState_FeatureMap {
    responsiveCollapseFeature: CollapseState
  }
  interface TableOptions_FeatureMap<TFeatures extends TableFeatures, TData extends RowData> {
    responsiveCollapseFeature: ResponsiveCollapseOptions<Row<TFeatures, TData>>
  }
  interface ColumnDef_FeatureMap<
    TFeatures extends TableFeatures,
    TData extends RowData,
    TValue extends CellData,
  > {
    responsiveCollapseFeature: ResponsiveCollapseColumnDef<
      ColumnDefTemplate<CellContext<TFeatures, TData, TValue>>,
      Cell<TFeatures, TData, TValue>,
      Column<TFeatures, TData, TValue>
    >
  }
  interface Table_FeatureMap<TFeatures extends TableFeatures, TData extends RowData> {
    responsiveCollapseFeature: ResponsiveCollapseTable<
      Column<TFeatures, TData, unknown>,
      Header<TFeatures, TData, unknown>
    > & {
      /** The leaf columns in the grid. It is there with or without `columnVisibilityFeature`. */
      getVisibleLeafColumns: () => Column<TFeatures, TData, unknown>[]
    }
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- merging needs the same parameters
  interface Column_FeatureMap<TFeatures extends TableFeatures, TData extends RowData> {
    responsiveCollapseFeature: ResponsiveCollapseColumn
  }
  interface Cell_FeatureMap {
    responsiveCollapseFeature: ResponsiveCollapseCell<Cell_Core<TableFeatures, RowData, unknown>>
  }
  interface Row_FeatureMap<TFeatures extends TableFeatures, TData extends RowData> {
    responsiveCollapseFeature: ResponsiveCollapseRow<Cell<TFeatures, TData, unknown>> & {
      /** The cells in the grid. It is there with or without `columnVisibilityFeature`. */
      getVisibleCells: () => Cell<TFeatures, TData, unknown>[]
    }
  }
}
