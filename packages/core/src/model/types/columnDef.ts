/** The keys that Responsive Collapse adds to a column. A group's are the defaults of its leaves. */
export interface ResponsiveCollapseColumnDef<TRenderer, TCell, TColumn> {
  /**
   * Lower stays longer, and 1 or less never collapses. On a tie the later column goes first.
   * With no priorities, the first column of words names the rows and stays.
   * @default 10000
   */
  responsivePriority?: number
  /** The pixels this column needs, padding included. Replaces measuring. */
  responsiveWidth?: number
  /**
   * `'auto'` collapses when room runs out, `'never'` stays, and `'always'` shows in details only.
   * @default 'never' for pinned and grouped-by columns and with `enableHiding: false`, else 'auto'
   */
  collapse?: 'auto' | 'never' | 'always'
  /** Also collapse whenever the container is narrower than this many pixels. */
  collapseBelow?: number
  /**
   * A column's id. While this column is collapsed and that one is in the grid, its value shows in
   * that column's `FoldedCells` and not in details.
   */
  collapseInto?: string
  /** On a group: its leaves collapse as one, when the most important of them would. */
  collapseTogether?: boolean
  /**
   * The label in details. A function is called on each render, so it can translate. Leaves do not
   * inherit it.
   * @default the words of `header`, or with no DOM to read a renderer's from, the id made readable
   */
  detailsLabel?: string | ((column: TColumn) => string)
  /** For actions and pictures: only screen readers get the label, and the value takes the line. */
  hideDetailsLabel?: boolean
  /**
   * Attributes and handlers for its entry in details, such as a `class`. A `style` is an object.
   * With a function, they can differ by row.
   */
  detailsProps?: Record<string, unknown> | ((cell: TCell) => Record<string, unknown> | undefined)
  /**
   * Renders the value in details.
   * @default `cell`
   */
  detailsCell?: TRenderer
  /**
   * `false` drops the column when it collapses.
   * @default true
   */
  enableDetails?: boolean
  /**
   * Keeps its cells mounted, and hidden, in closed rows while it is collapsed.
   * @default true in a `<form>` (unless `collapse: 'always'`), or once it has been seen to hold fields
   */
  keepMounted?: boolean
  /**
   * Says that its cells and header keep their state above the table, so that mounting them anew
   * loses nothing. The column then moves even if one has changed, though not from under the caret or a
   * pressed pointer.
   * @default false
   */
  enableRemount?: boolean
  /** Marks the column that holds the toggles. It is rendered only while there are details. */
  isDetailsToggle?: boolean
}
