import type { ShrinkingContent } from './findShrinkingContent'

/** What measuring finds out about a column. Widths are those of its cells, borders included. */
export interface ColumnSize {
  /** The least width that it asks for, in a table that mounts with these rows: its usual width. */
  need: number
  /** The least that it accepts after a page turn: no value takes more than two lines. */
  tightNeed: number
  /** Its header on two lines, which it needs whatever the rows. 0 where that is not known. */
  headerNeed: number
  /** With nothing wrapped or cut. Less than the need for a progress bar, whose width is declared. */
  maxContent: number
  /** Below this, its content would spill. Where that was not worth a layout, it is `maxContent`. */
  minContent: number
  /** How much of its need an ellipsis can take off, before the column has to collapse. */
  cuttable: number
  /** By how much its header is wider than that header's CSS `width`: its padding and borders, or 0. */
  frame: number
  /** The padding at its left and right. */
  paddings: number[]
  /** Whether it has a width in pixels that the browser keeps to, as in a fixed layout. */
  hasFirmWidth: boolean
  /** Whether it has one that the browser shrinks when short of room, as in a `width: 100%` table. */
  hasShrinkableWidth: boolean
  shrinkingContent?: ShrinkingContent
  /** For a control that the app gives a wide column: its width without that. */
  bareWidth?: number
  /** Whether it is the title, the column that names the rows, and so wraps before the table scrolls. */
  isTitle: boolean
  /** Whether that takes styles of ours, because the app's CSS has `nowrap`. */
  isForcedToWrap: boolean
}

/** A column in the grid that has been measured. */
export interface SizedColumn extends ColumnSize {
  id: string
  /** Its place among the grid's columns. */
  index: number
  head: HTMLElement
}

/** What setting the columns' widths must know of the whole table. */
export interface TableFacts {
  isFixed: boolean
  hasPercentages: boolean
  containerWidth: number
  /** What other columns take: narrowed controls, and those with a `responsiveWidth` and no measure. */
  reservedWidth: number
}
