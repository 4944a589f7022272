/** What the fit needs to know about one column. */
export interface FitColumn {
  id: string
  /** Pixels it needs. */
  width: number
  /** Pixels that the app says it needs. It is then measured only if the table overflows. */
  declaredWidth?: number
  /** How many of those pixels an ellipsis can take off, before it has to collapse. */
  cuttable?: number
  /** Pixels it needs while rows have no details, if `width` counts on our cutting its text. */
  uncutWidth?: number
  /** Pixels it needs with no value on more than two lines. */
  tightWidth?: number
  /** Lower stays longer. */
  priority: number
  canCollapse: boolean
  /** It names the rows, and so stays with all that share its unit. */
  isTitle?: boolean
  /** It stays collapsed even where it fits, and no other column takes its room. */
  isHeldOut?: boolean
  /** It is collapsed in any container narrower than this. `Infinity` means always. */
  collapseBelow: number
  /** Columns that share a unit leave together. */
  unit?: string
  /** False for selection boxes and menus, which cannot stand for a row on their own. */
  isData: boolean
  /** The column that it shows under once collapsed, with no toggle, for as long as that one stays. */
  foldsInto?: string
  /** False if it is dropped when it collapses, and so calls for no toggle. */
  hasDetails: boolean
}

/** The room that the columns share. */
export interface FitSpace {
  /** Pixels, or 0 if unknown. */
  width: number
  /** Pixels that the table takes besides its columns. */
  overhead: number
  /** Pixels taken by the toggle, for as long as there are details. */
  toggleWidth: number
  maxColumns: number
  /** Whether every column that can collapse does, as soon as one must. */
  isAllOrNothing?: boolean
  /** By `keyOf`: the widths that sets of columns were seen to take, where that exceeds their sum. */
  minWidths?: ReadonlyMap<string, number>
  /** Columns that fit by their widths, but have had to leave for the rows that are in the table now. */
  pushedOutIds?: readonly string[]
}

/** A table as the fit sees it. */
export interface FitTable {
  /** The columns that the user has on, less the toggle's. */
  columns: FitColumn[]
  space: FitSpace
  /** The column that names the rows. */
  titleId?: string
}
