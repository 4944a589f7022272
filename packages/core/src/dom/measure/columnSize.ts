import type { FitTask, Need } from '../../fit/fitState'
import type { ShrinkingContent } from './findShrinkingContent'

/** What measuring finds out about a column. Widths are those of its cells, borders included. */
export interface ColumnSize {
  /** What it gets when columns are chosen: its usual width. */
  need: number
  /** With no value on more than two lines. */
  tight: number
  /** The least that it accepts on other rows, where text may take four lines or be cut. */
  least: number
  /** Its header on two lines, which it needs whatever the rows. 0 where that is not known. */
  empty: number
  /** With nothing wrapped or cut. Less than the need for a progress bar, whose width is declared. */
  maxContent: number
  /** Below this, its content would spill. Where that was not worth a layout, it is `maxContent`. */
  minContent: number
  /** How much of its need an ellipsis can take off, before the column has to collapse. */
  cuttable: number
  /** The least width at which we need not cut its text, if it counts on being cut to less than that. */
  uncutWidth?: number
  /** Whether the app's CSS lets its cells wrap. */
  mayWrap: boolean
  /** By how much its header is wider than that header's CSS `width`: its padding and borders, or 0. */
  frame: number
  /** The padding at its cells' left and right. */
  paddings: number[]
  /** Whether it has a width in pixels that the browser keeps to, as in a fixed layout. */
  hasFirmWidth: boolean
  /** Whether it has one that the browser shrinks when short of room, as in a `width: 100%` table. */
  hasShrinkableWidth: boolean
  /** Whether any column of its table takes a percentage. */
  hasPercentages: boolean
  shrinkingContent?: ShrinkingContent
  /** Whether it holds only a control, and may be narrowed to that. */
  isControl: boolean
  /** For a control that the app gives a wide column: its width without that. */
  bareWidth?: number
  /** Whether it is the title, the column that names the rows, and so wraps before the table scrolls. */
  isTitle: boolean
  /** Whether that takes styles of ours, because the app's CSS has `nowrap`. */
  isForcedToWrap: boolean
}

/** What the fit keeps of a measurement. It reckons with the need, and the size rides along for styling. */
export interface MeasuredNeed extends Need {
  size?: ColumnSize
}

/** A column in the grid that has been measured. */
export interface SizedColumn extends ColumnSize {
  id: string
  /** Its place among the grid's columns. */
  index: number
  head: HTMLElement
  /** Whether it was measured with the rows that are in the table now. */
  isCurrent: boolean
}

/** What setting the columns' widths must know of the whole table. */
export interface TableFacts {
  isFixed: boolean
  hasPercentages: boolean
  task: FitTask
  /** What other columns take: narrowed controls, and those with a `responsiveWidth` and no measure. */
  reservedWidth: number
}
