import type { FitColumn } from '../../fit/types'
import type { HostColumn } from './host'

/** What was read off the rendered table. */
export interface Measurement {
  /** What each column needs, by id. */
  needs: ReadonlyMap<string, Pick<FitColumn, 'width' | 'tightWidth' | 'cuttable' | 'uncutWidth'>>
  /** Borders, spacing and wrappers. */
  overhead: number
  /** The width of a toggle that sits inside a data cell. */
  inlineToggle: number
}

/** Where a column's cells are mounted. */
export type Home = 'grid' | 'details' | 'folded'

/** Column ids, by row id. */
export type CellIds = ReadonlyMap<string, readonly string[]>

/** What the layout depends on besides the table's options and state. None of it is saved. */
export interface LayoutInputs {
  width?: number
  measurement?: Measurement
  /** See `FitSpace` for these two. */
  minWidths?: ReadonlyMap<string, number>
  pushedOutIds?: readonly string[]
  /** A column that must stay, because the user has dragged its edge. */
  grownId?: string
  /** The columns that have a cell in use, and where each must stay. */
  holds?: ReadonlyMap<string, Home>
  /** The cells in use in details, which stay mounted while their rows are closed. */
  heldCells?: CellIds
  /** Columns that hold only a small control. */
  controlIds?: readonly string[]
  /** The column whose cells were seen to name the rows. For a moment, also those yet to be seen. */
  titleIds?: readonly string[]
  /** By row id: the text of its name's cell, where that is not the column's value. */
  rowNames?: Map<string, string | undefined>
  /** Collapsed columns that are in the grid for a moment, to be measured. */
  probedIds?: readonly string[]
  /** Collapsed columns that are in the grid for a moment with empty cells, for their headers' words. */
  unlabelledIds?: readonly string[]
  isInForm?: boolean
  /** Columns that have been seen to hold form fields. */
  fieldIds?: readonly string[]
  /** Sets of columns whose fields share a name. */
  ties?: readonly (readonly string[])[]
  /** Cells that stay mounted, and that the app's own content for an open row leaves out. */
  leftOut?: CellIds
  /** Columns with a field that the user has been sent to. Details show them, whatever the app says. */
  neededIds?: readonly string[]
  /** The words that headers were seen to render, by column id. */
  labels?: ReadonlyMap<string, string>
  /** Columns have folded, and no cell shows them. */
  isFoldingMissing?: boolean
  /** Rows have details, and none shows a toggle for them. */
  isToggleMissing?: boolean
  /** In place of the fit: the ids of the columns that are absent from markup which ignores the layout. */
  stuck?: readonly string[]
  isPrinting?: boolean
}

/** Where each column is. */
export interface Layout {
  /** Equal for two layouts that render alike. */
  key: string
  /** The leaf columns that the user has on, the toggle's included. */
  visible: HostColumn[]
  collapsed: HostColumn[]
  details: HostColumn[]
  /** For each collapsed column that shows under another: its id, and that column's. */
  folded: Map<string, string>
  /** Whether a column has collapsed that is not always so. */
  isShortOfRoom: boolean
  /** Collapsed columns whose cells stay mounted in closed rows. */
  kept: HostColumn[]
  /** Collapsed columns that are in the grid all the same, to be measured. */
  probed: HostColumn[]
  /** Those of them whose cells are not to be mounted there in any row. */
  elsewhere: HostColumn[]
  /** Ids to leave out of what renders. */
  absent: Set<string>
  /** The leaf columns in the grid, before pinning reorders them. */
  rendered: Set<HostColumn>
  /** Columns that cannot move now, since a cell is in use or the markup is stuck. No part of `key`. */
  immovable: HostColumn[]
  isSomePinned: boolean
  /** The column whose value names a row. */
  titleId: string | undefined
  hasToggle: boolean
  /** Details rows bring toggles of their own, since the grid has none. */
  hasSpareToggle: boolean
  isAlwaysOpen: boolean
  isStacked: boolean
  isPrinting: boolean
  /** Everything is rendered, and `CollapseStyles` decides what is seen. */
  isPending: boolean
}
