/** What one column was measured to need, in pixels. */
export interface Need {
  width: number
  /** The part of that which stays once an editor has closed, or the pointer has left. */
  lasting: number
}

/** What has happened to a table since its last fit. */
export interface Changes {
  /** The width to fit. */
  width: number
  /** Whether the room has changed: the width, or which columns are to share it. */
  isRoomChanged: boolean
  /** The widths that the app has declared, by column id. */
  declared: ReadonlyMap<string, number>
  /** Columns of which nothing known holds: they are new, resized, renamed or restyled. */
  reset: string[]
  /** Columns that have other values, or something else that is there to stay. */
  newValues: string[]
  /** Those of `newValues` that still have their longest value, and so need no less than they did. */
  notShrunk?: string[]
  /** Columns in the grid whose cells have changed, for whatever reason. */
  newContent: string[]
  /** Columns in the grid that show signs of needing another width than is known. */
  disturbed: string[]
  /** Columns under the user's focus or pointer. */
  inUse: string[]
  /** Whether the user's focus or pointer is anywhere in the table. */
  isUserInside: boolean
  /** When, in milliseconds. */
  time: number
}

/** A column that grew while in use, and so must not be the one to leave. */
export interface Held {
  id: string
  /** Its need before it grew. It is let go when that is enough again. */
  need: number
  /** The container's width at the time. It is let go at another. */
  width: number
}

/** How far a fit has come, and all that the next one inherits from it. */
export interface FitState {
  changes: Changes
  needs: ReadonlyMap<string, Need>
  /** See `FitSpace`. */
  minWidths: ReadonlyMap<string, number>
  /** Whether content has changed since the first of `minWidths` was seen. */
  areMinWidthsStale: boolean
  held: Held | undefined
  /** How many times in quick succession something temporary has gone, and when it last did. */
  flicker: { count: number; time: number }
  /** Columns whose needs new content may have made wrong. They can wait until the room changes. */
  stale: ReadonlySet<string>
  /** Those of them that may need less than is known, and so may fit where they did not. */
  shrunk: ReadonlySet<string>
  /** Columns that this fit must measure before it lets them into the grid, or leaves them there. */
  outdated: ReadonlySet<string>
  /** Columns that this fit has measured. It measures none twice, which is why it ends. */
  measured: ReadonlySet<string>
  /**
   * - `'behind'`: the page does not yet show what is known.
   * - `'unchecked'`: it does, but may overflow.
   * - `'settled'`: it does not overflow, or no column can help that.
   */
  page: 'behind' | 'unchecked' | 'settled'
}
