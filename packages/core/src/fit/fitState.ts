/** What measuring says of one column, in pixels. */
export interface MeasuredNeed {
  /** What a table that mounted with these rows would give it. */
  usual: number
  /** The least that it accepts after a page turn: no value takes more than two lines. */
  tight: number
  /** What it would need with no rows, and so with any. */
  empty: number
  /** Whether its cells showed nothing but their values. */
  showsOnlyValues?: boolean
}

/** What the fit reckons with for one column. */
export interface Need extends MeasuredNeed {
  /** The width that it gets. */
  width: number
  /** The part of that which stays once an editor has closed, or the pointer has left. */
  lasting: number
  /** The least that measuring it now could find. If even that does not fit, it is not measured. */
  atLeast: number
}

/**
 * Why a table is being fitted, the strongest reason first.
 * - `'room'`: the container has another width, or other columns are to share it.
 * - `'rows'`: it has other rows, as after a page turn, a sort or a search.
 * - `'edit'`: its rows have other values, after the user has done something.
 * - `'content'`: anything else, such as live values, a virtual scroll or an editor that opens.
 */
export const CAUSES = ['room', 'rows', 'edit', 'content'] as const
export type Cause = (typeof CAUSES)[number]

/** What has happened to a table since its last fit. */
export interface Changes {
  /** The width to fit. */
  width: number
  cause: Cause
  /** Whether it would change nothing if columns needed less, so that finding out can wait. */
  canWait?: boolean
  /** By column id: the least that its usual width can now be, where that is known. */
  usualAtLeast?: ReadonlyMap<string, number>
  /** The widths that the app has declared, by column id. */
  declared: ReadonlyMap<string, number>
  /** Columns of which nothing known holds: they are new, resized, renamed or restyled. */
  reset: string[]
  /** Columns that have other values, or something else that is there to stay. */
  newValues: string[]
  /** Those of `newValues` that still have their longest values. */
  notShrunk?: string[]
  /** Columns whose header may have changed, as by a sort's arrow. */
  newHeaders?: string[]
  /** Columns in the grid whose cells have changed, for whatever reason. */
  newContent: string[]
  /** Columns in the grid that show signs of needing another width than is known. */
  disturbed: string[]
  /** Columns that were collapsed before this fit. */
  collapsed?: string[]
  /** Columns under the user's focus or pointer. */
  inUse: string[]
  /** Columns whose edge the user is dragging, or has just let go. */
  dragged?: string[]
  /** Whether the user's focus or pointer is anywhere in the table. */
  isUserInside: boolean
  /** When, in milliseconds. */
  time: number
}

/** A column that grew under the user's hand, and so must not be the one to leave. */
export interface Grown {
  id: string
  /** Its need before it grew. It is let go when that is enough again. */
  need: number
  /** The container's width at the time. It is let go at another. */
  width: number
  /** If not, it is also let go on other rows. */
  wasDragged: boolean
}

/** How far a fit has come, and all that the next one inherits from it. */
export interface FitState {
  changes: Changes
  needs: ReadonlyMap<string, Need>
  /** See `FitSpace`. */
  minWidths: ReadonlyMap<string, number>
  /** Whether content has changed since the first of `minWidths` was seen. */
  areMinWidthsStale: boolean
  grown: Grown | undefined
  /** How many times in quick succession something temporary has gone, and when it last did. */
  flicker: { count: number; time: number }
  /** Columns whose content is not what they were measured with. The next fit inherits these. */
  changedSinceMeasured: ReadonlySet<string>
  /** Columns that this fit must measure before it lets them into the grid, or leaves them there. */
  toMeasure: ReadonlySet<string>
  /** Columns that this fit has measured. It measures none twice, which is why it ends. */
  measured: ReadonlySet<string>
  /**
   * - `'behind'`: the page does not yet show what is known.
   * - `'unchecked'`: it does, but may overflow.
   * - `'settled'`: it does not overflow, or no column can help that.
   */
  page: 'behind' | 'unchecked' | 'settled'
}
