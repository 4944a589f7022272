/** What the fit needs to know about one column. */
export interface FitColumn {
  id: string
  /** Pixels it needs. */
  width: number
  /** Lower stays longer. */
  priority: number
  canCollapse: boolean
  /** It is collapsed in any container narrower than this. `Infinity` means always. */
  collapseBelow: number
  /** Columns that share a unit leave together. */
  unit?: string
  /** False for selection boxes and menus, which cannot stand for a row on their own. */
  isData: boolean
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
  /** The width that a set of columns is known to need, where that exceeds their sum. */
  getMinWidth?: (shown: FitColumn[]) => number | undefined
}
