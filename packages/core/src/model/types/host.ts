// The parts of a TanStack table that the shared code relies on. Each major version has all of
// them, or leaves out the optional ones, so nothing outside a binding imports TanStack's types.
import type { ResponsiveCollapseColumnDef } from './columnDef'
import type {
  ResponsiveCollapseCell,
  ResponsiveCollapseColumn,
  ResponsiveCollapseRow,
  ResponsiveCollapseTable,
} from './methods'
import type { ResponsiveCollapseOptions, ResponsiveCollapseState } from './options'

export interface HostColumnDef extends ResponsiveCollapseColumnDef<unknown, HostCell, HostColumn> {
  accessorKey?: unknown
  header?: unknown
  footer?: unknown
  cell?: unknown
  aggregatedCell?: unknown
  enableHiding?: boolean
}

export interface HostColumn extends ResponsiveCollapseColumn {
  id: string
  accessorFn?: (record: unknown, index: number) => unknown
  columnDef: HostColumnDef
  parent?: HostColumn
  getLeafColumns: () => HostColumn[]
  getIsVisible: () => boolean
  getIsPinned?: () => unknown
  getPinnedIndex?: () => number
  getIsGrouped?: () => boolean
  getSize?: () => number
  getIsResizing?: () => boolean
  getCanSort?: () => boolean
  getIsSorted?: () => false | 'asc' | 'desc'
  getSortIndex?: () => number
  getToggleSortingHandler?: () => ((event: unknown) => void) | undefined
  getCanFilter?: () => boolean
  getIsFiltered?: () => boolean
  getFilterValue?: () => unknown
  setFilterValue?: (value: unknown) => void
}

export interface HostHeader {
  id: string
  column: HostColumn
  colSpan: number
  isPlaceholder: boolean
  getContext: () => object
}

export interface HostCell extends ResponsiveCollapseCell<HostCell> {
  id: string
  column: HostColumn
  row: HostRow
  getValue: () => unknown
  getContext: () => object
}

export interface HostRow extends ResponsiveCollapseRow<HostCell> {
  id: string
  index: number
  depth: number
  original: unknown
  groupingColumnId?: string
  getAllCells: () => HostCell[]
  getValue: (columnId: string) => unknown
  getIsSelected?: () => boolean
  getIsExpanded?: () => boolean
}

/** Column ids by side, which v8 and v9 name differently. */
export type Pinning = Record<string, string[] | undefined>

export interface HostState extends ResponsiveCollapseState {
  columnVisibility: object
  columnOrder: string[]
  grouping: string[]
  columnPinning: Pinning
  columnSizing: Record<string, number>
  rowSelection: object
  expanded: unknown
  pagination: object
  sorting: object
  columnFilters: object
  globalFilter: unknown
}

export interface HostOptions extends ResponsiveCollapseOptions<HostRow> {
  data: readonly unknown[]
  columns: readonly unknown[]
  defaultColumn?: { header?: unknown }
  getRowId?: unknown
  autoResetAll?: boolean
  manualPagination?: boolean
  manualSorting?: boolean
  manualFiltering?: boolean
}

interface HostRowModel {
  rows: HostRow[]
  rowsById: Record<string, HostRow>
}

export interface HostTable extends ResponsiveCollapseTable<HostColumn, HostHeader> {
  options: HostOptions
  initialState: ResponsiveCollapseState
  getAllLeafColumns: () => HostColumn[]
  getAllFlatColumns: () => HostColumn[]
  getHeaderGroups: () => { headers: HostHeader[] }[]
  getCoreRowModel: () => HostRowModel
  getRowModel: () => HostRowModel
  getIsAllPageRowsSelected?: () => boolean
  getIsSomeRowsPinned?: () => boolean
  getRow: (id: string, searchAll?: boolean) => HostRow
}

/** What differs between TanStack's major versions. */
export interface Binding {
  getState: <K extends keyof HostState>(key: K) => HostState[K] | undefined
  /** Makes whoever owns the table render again. */
  requestRender: () => void
  /** Reads what `requestRender` writes, for frameworks that track reads. */
  trackRender: () => unknown
  /** Gives the fields of a header its methods. */
  completeHeader: (fields: object) => HostHeader
  /** Hears of changes of state that the table's owner need not render for. */
  subscribe?: (listener: () => void) => () => void
}
