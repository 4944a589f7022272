/** What can happen to a table between two passes. */
export const CHANGES = [
  /** The container has another width. */
  'width',
  /** Columns have moved, or others are on. */
  'layout',
  /** The table has other data or state. */
  'data',
  /** Other rows. */
  'rows',
  /** A picture has loaded, in the grid or in details. */
  'picture',
  /** Other elements in the grid's cells, which may pass. */
  'cells',
  /** Only other text in them. */
  'text',
  /** Either of those two, in a header. */
  'headers',
  /** Details rows, or other elements in one. */
  'details',
  /** Another theme or language, perhaps. */
  'theme',
  /** Nothing that is known of the columns holds: a font has loaded, or the app has said so. */
  'remeasure',
  /** Anything that the fit had to look into, which any change of a size is. */
  'sizes',
] as const

export type Change = (typeof CHANGES)[number]
