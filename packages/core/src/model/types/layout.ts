import type { HostColumn } from './host'

/** What was read off the rendered table. */
export interface Measurement {
  /** What each column needs, by id. */
  needs: ReadonlyMap<string, { width: number }>
  /** Borders, spacing and wrappers. */
  overhead: number
  /** The width of a toggle that sits inside a data cell. */
  inlineToggle: number
}

/** What the layout depends on besides the table's options and state. None of it is saved. */
export interface LayoutInputs {
  width?: number
  measurement?: Measurement
  /** See `FitSpace`. */
  minWidths?: ReadonlyMap<string, number>
  /** A column that must stay, because it is in use. */
  heldId?: string
  /** Collapsed columns that are in the grid for a moment, to be measured. */
  probedIds?: readonly string[]
  /** Columns that have been seen to hold form fields. */
  fieldIds?: readonly string[]
  /** The words that headers were seen to render, by column id. */
  labels?: ReadonlyMap<string, string>
  /** Whether rows are styled by their position among their siblings. */
  isStriped?: boolean
  /** Columns have folded, and no cell shows them. */
  isFoldingMissing?: boolean
  /** Rows have details, and none shows a toggle for them. */
  isToggleMissing?: boolean
  /** In place of the fit: the columns that markup which does not follow the layout is stuck with. */
  stuck?: { collapsedIds: string[]; hasToggleColumn: boolean }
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
  /** Ids to leave out of what renders. */
  absent: Set<string>
  /** The leaf columns in the grid, before pinning reorders them. */
  rendered: Set<HostColumn>
  isSomePinned: boolean
  /** The column whose value names a row. */
  titleId: string | undefined
  hasToggle: boolean
  /** Details rows bring toggles of their own, since the grid has none. */
  hasSpareToggle: boolean
  /** Each details row is followed by a hidden one, so that stripes stay in step. */
  hasSpacers: boolean
  isAlwaysOpen: boolean
  isStacked: boolean
  isPrinting: boolean
  /** Everything is rendered, and `CollapseStyles` decides what is seen. */
  isPending: boolean
}
