/** What measuring says of one column, in pixels. */
export interface Need {
  /** What it gets when columns are chosen. */
  usual: number
  /** With no value on more than two lines. */
  tight: number
  /** The least that it accepts on other rows, where text may wrap further or be cut. */
  least: number
  /** What it would need with no rows, and so with any. */
  empty: number
  /** See `FitColumn` for these two. */
  cuttable?: number
  uncutWidth?: number
}

/**
 * Why a table is being fitted, the strongest reason first.
 * - `'choice'`: its columns are to be chosen, as on mount or at another width.
 * - `'rows'`: it has other rows, as after a page turn, a sort, a search or an edit.
 * - `'values'`: its rows have changed by themselves, as by live values or a virtual scroll.
 * - `'cells'`: anything else, which may go again, such as an editor or buttons under the pointer.
 */
export const CAUSES = ['choice', 'rows', 'values', 'cells'] as const
export type Cause = (typeof CAUSES)[number]

/** What has happened to a table since its last fit. */
export interface FitTask {
  /** The width to fit. */
  width: number
  cause: Cause
  /** The widths that the app has declared, by column id. */
  declared: ReadonlyMap<string, number>
  /** Columns whose cells have changed. */
  outdated: string[]
  /** Those of them of which nothing known holds: they are new, resized, renamed or restyled. */
  reset: string[]
  /** Columns that sort or filter the rows. */
  activeIds: string[]
  /** Columns under the user's focus or pointer. */
  pointedIds: string[]
  /** The column whose edge the user last dragged at this width. It stays in the grid. */
  draggedId?: string
}

/** What the rows in the table now have made of the chosen columns. The next rows start without it. */
export interface Adaptation {
  /** Empty until these rows have overflowed, spilled or grown much taller. */
  needs: ReadonlyMap<string, Need>
  /** Chosen columns that have left. */
  pushedOutIds: readonly string[]
  /** Whether it is for something that may go again, such as an editor. */
  isTemporary: boolean
  /** How many times such a thing has gone while the user was elsewhere. */
  returns: number
}

/** How far a fit has come, and all that the next one inherits from it. */
export interface FitState {
  task: FitTask
  /** What columns were last chosen by. */
  needs: ReadonlyMap<string, Need>
  /** Columns whose cells are not those that they were last measured with. */
  outdated: ReadonlySet<string>
  /** See `FitSpace`. */
  minWidths: ReadonlyMap<string, number>
  /** Whether any cell has changed since columns were chosen. */
  areMinWidthsStale: boolean
  adaptation: Adaptation
  /** Columns that this fit must measure before it lets them into the grid, or leaves them there. */
  toMeasure: ReadonlySet<string>
  /** Columns that this fit has measured, once for each time. */
  measured: readonly string[]
  /**
   * - `'behind'`: the page does not yet show what is known.
   * - `'unchecked'`: it does, but may overflow.
   * - `'settled'`: it does not overflow, or no column can help that.
   */
  page: 'behind' | 'unchecked' | 'settled'
}

export const isChoosing = ({ task }: FitState): boolean => task.cause === 'choice'
