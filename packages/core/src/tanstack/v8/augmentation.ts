import type { CellContext, ColumnDefTemplate, Header, RowData } from '@tanstack/table-core'
import type { ResponsiveCollapseColumnDef } from '../../model/types/columnDef'
import type {
  ResponsiveCollapseCell,
  ResponsiveCollapseColumn,
  ResponsiveCollapseRow,
  ResponsiveCollapseTable,
} from '../../model/types/methods'
import type { ResponsiveCollapseOptions, ResponsiveCollapseState } from '../../model/types/options'

declare module '@tanstack/table-core' {
  interface TableState extends ResponsiveCollapseState {}
  interface InitialTableState extends Partial<ResponsiveCollapseState> {}
  interface TableOptionsResolved<TData extends RowData> extends ResponsiveCollapseOptions<
    Row<TData>
  > {}
  interface ColumnDefBase<TData extends RowData, TValue> extends ResponsiveCollapseColumnDef<
    ColumnDefTemplate<CellContext<TData, TValue>>,
    Cell<TData, TValue>,
    Column<TData, TValue>
  > {}
  interface Table<TData extends RowData> extends ResponsiveCollapseTable<
    Column<TData>,
    Header<TData, unknown>
  > {}
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- merging needs the same parameters
  interface Column<TData extends RowData, TValue> extends ResponsiveCollapseColumn {}
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- merging needs the same parameters
  interface Cell<TData extends RowData, TValue> extends ResponsiveCollapseCell<
    Cell<TData, unknown>
  > {}
  interface Row<TData extends RowData> extends ResponsiveCollapseRow<Cell<TData, unknown>> {}
}
