import type { ShrinkingContent } from './findShrinkingContent'

/** What measuring finds out about a column. Widths are those of its cells, borders included. */
export interface ColumnSize {
  /** The width that it gets for as long as it is in the grid. */
  need: number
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
}

/** A column in the grid that has been measured. */
export interface SizedColumn extends ColumnSize {
  id: string
  /** Its place among the grid's columns. */
  index: number
  head: HTMLElement
  isControl: boolean
}
