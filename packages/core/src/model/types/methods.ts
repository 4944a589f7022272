import type { DetailsExpandedUpdater } from './options'

/** The methods that Responsive Collapse adds to a table. */
export interface ResponsiveCollapseTable<TColumn, THeader = unknown> {
  /** Fits the columns to a width in pixels. 0 means unknown, and leaves the fit as it is. */
  setContainerWidth: (width: number) => void
  /** The collapsed columns, in column order. Never holds the toggle or a hidden column. */
  getCollapsedLeafColumns: () => TColumn[]
  /** The headers of the collapsed columns, to render somewhere else than in the grid. */
  getDetailsHeaders: () => THeader[]
  /** The same for the collapsed columns and groups that have a `footer`. */
  getDetailsFooters: () => THeader[]
  /** Whether any column is collapsed. */
  getIsSomeColumnsCollapsed: () => boolean
  /** Whether rows are cards, because the container is narrower than `stackBelow`. */
  getIsStacked: () => boolean
  /** Whether any row has details that the user can open and close. */
  getCanSomeDetailsExpand: () => boolean
  /** Sets or updates `state.detailsExpanded`. */
  setDetailsExpanded: (updater: DetailsExpandedUpdater) => void
  /** Resets `state.detailsExpanded` to its initial value, or with `true` to all closed. */
  resetDetailsExpanded: (defaultState?: boolean) => void
  /** Opens or closes the details of all rows. With `detailsMode: 'single'` it only closes. */
  toggleAllDetailsExpanded: (expanded?: boolean) => void
  /** Whether every row of the current page that has details is set to open. */
  getIsAllDetailsExpanded: () => boolean
  /** Measures all columns afresh before the next paint, which may bring some back. */
  remeasureColumns: () => void
}

/** The methods that Responsive Collapse adds to a column. */
export interface ResponsiveCollapseColumn {
  /** Whether it has left the grid for lack of room. A group has when all its visible leaves have. */
  getIsCollapsed: () => boolean
  /** Whether it may collapse. A group may when any of its leaves may. */
  getCanCollapse: () => boolean
  /** Its label in details, which is always plain text. */
  getDetailsLabel: () => string
}

/** The methods that Responsive Collapse adds to a cell. */
export interface ResponsiveCollapseCell<TCell> {
  /** The cells of this row that have folded into this one by `collapseInto`, in column order. */
  getFoldedCells: () => TCell[]
}

/** What to spread on a `<button>` of your own to make it a row's toggle. */
export interface DetailsToggleAttributes {
  type: 'button'
  'aria-label': string
  'aria-expanded': boolean
  /** Set while the details are open, since the panel exists only then. */
  'aria-controls': string | undefined
  'data-details-toggle': string
  'data-state': 'open' | 'closed'
  onClick: (event?: { stopPropagation?: () => void }) => void
}

/** What to spread on the element that holds a row's details. */
export interface DetailsPanelAttributes {
  id: string
  'data-details-panel': string
}

/** The methods that Responsive Collapse adds to a row. */
export interface ResponsiveCollapseRow<TCell> {
  /** The cells that belong in this row's details, in column order. */
  getDetailsCells: () => TCell[]
  /** Whether to show a toggle: the row has details, and they are not always open. */
  getCanExpandDetails: () => boolean
  /** Whether to show the details: there are some, and they are open. */
  getIsDetailsExpanded: () => boolean
  /** Opens or closes this row's details. */
  toggleDetailsExpanded: (expanded?: boolean) => void
  /** The attributes and click handler for a toggle of your own. */
  getDetailsToggleProps: () => DetailsToggleAttributes
  /** The attributes for a details panel of your own. */
  getDetailsPanelProps: () => DetailsPanelAttributes
}
