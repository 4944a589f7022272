// The parts of Material React Table and Mantine React Table that the bindings use. The two share
// their design, and differ in a few names.
import type { ResponsiveCollapseRow } from '@responsive-collapse/core/internal'
import type { ComponentType, CSSProperties, ElementType, RefObject } from 'react'

export interface MrtCell {
  column: { id: string; columnDef: Record<string, unknown> }
  row: MrtRow
  getFoldedCells: () => unknown[]
}

export interface MrtRow extends ResponsiveCollapseRow<unknown> {
  id: string
  getAllCells: () => MrtCell[]
}

export interface MrtColumnDef {
  isDetailsToggle?: boolean
  collapseInto?: string
  columns?: MrtColumnDef[]
  footer?: unknown
  Footer?: unknown
  detailsCell?: unknown
  aggregatedCell?: unknown
}

export interface MrtState {
  columnOrder?: string[]
}

export interface MrtOptions extends Record<string, unknown> {
  _features?: { createTable?: unknown }[]
  columns: MrtColumnDef[]
  defaultColumn?: MrtColumnDef
  initialState?: MrtState
  state?: MrtState
  detailsStrings?: { toggleHeader?: string }
  layoutMode?: string
  mrtTheme?: { baseBackgroundColor: string }
}

export interface MrtTable {
  options: MrtOptions
  refs: { tableContainerRef: RefObject<HTMLElement | null> }
  getDetailsHeaders: () => unknown[]
  getState: () => { editingRow?: MrtRow | null; creatingRow?: MrtRow | null }
}

/** What the host gives the function that an app passes for a body row's props. */
export interface RowContext {
  row: MrtRow
  table: MrtTable
  isDetailPanel?: boolean
  staticRowIndex?: number
  renderedRowIndex?: number
}

/** Props for one of the host's elements. */
export interface HostProps extends Record<string, unknown> {
  component?: ElementType
  style?: CSSProperties
}

/** What differs between the two. */
export interface MrtHost {
  /** Starts the names of its options, as in `muiTableBodyRowProps`. */
  prefix: 'mui' | 'mantine'
  /** Its package, and the first version that the binding serves. */
  oldest: string
  useTable: (options: MrtOptions) => MrtTable
  BodyCell: ComponentType<HostProps>
  HeadCell: ComponentType<HostProps>
  DetailPanel: ComponentType<HostProps>
}
