import type { FitColumn, FitSpace } from '../fit/types'
import type { HostCell, HostRow, HostTable } from './types/host'
import type { LayoutInputs } from './types/inputs'
import type { Layout } from './types/layout'

/** The rules that only a measured table needs, and that an app with the small hook does not download. */
export interface Extension {
  holdColumns: (columns: FitColumn[], inputs: LayoutInputs, space: FitSpace) => FitColumn[]
  withStandIns: (layout: Layout, row: HostRow, cells: HostCell[]) => HostCell[]
}

/** `observeContainer` adds a table's. They outlive it, as cells in use do while Suspense hides them. */
export const extensions = new WeakMap<HostTable, Extension>()
