/** Which rows have their details open: `true` for all, else a record by row id. */
export type DetailsExpandedState = true | Record<string, boolean>

/** A new `detailsExpanded`, or a function from the old one to the new. */
export type DetailsExpandedUpdater =
  DetailsExpandedState | ((old: DetailsExpandedState) => DetailsExpandedState)

/** The state that Responsive Collapse adds to a table. */
export interface ResponsiveCollapseState {
  /** Which rows have their details open. Independent of `expanded`. */
  detailsExpanded: DetailsExpandedState
}

/** Every string that Responsive Collapse shows or announces. */
export interface DetailsStrings<TRow> {
  /**
   * A toggle's accessible name. `name` is the row's value in its most important column.
   * @default (row, name) => `Details for ${name}`
   */
  toggle?: string | ((row: TRow, name: string) => string)
  /**
   * The accessible name of `DetailsToggleAll`.
   * @default 'Details for all rows'
   */
  toggleAll?: string
  /**
   * The toggle column's header, which only screen readers get.
   * @default 'Details'
   */
  toggleHeader?: string
  /**
   * The container's accessible name while it has to scroll.
   * @default 'Scrollable table'
   */
  scrollArea?: string
  /**
   * What stands between a group's label and its column's, with `showGroupLabels`.
   * @default ' / '
   */
  groupSeparator?: string
  /**
   * What `DetailsHeaderRow` says while no collapsed column sorts or filters the table.
   * @default 'Sort by other columns', 'Filter by other columns' or 'Sort and filter by other columns'
   */
  headerRow?: string
  /**
   * What it says of a collapsed column that sorts the table.
   * @default (label, isDescending) => `Sorted by ${label}, ascending`, or descending
   */
  sortedBy?: (label: string, isDescending: boolean) => string
  /**
   * What it says of one that filters the table.
   * @default (label) => `Filtered by ${label}`
   */
  filteredBy?: (label: string) => string
  /**
   * The name of a sort button there, while its column does not sort the table.
   * @default (label) => `Sort by ${label}`
   */
  sortBy?: (label: string) => string
  /**
   * The text of the button there that clears a column's filter.
   * @default (label) => `Clear ${label} filter`
   */
  clearFilter?: (label: string) => string
}

/** The options that Responsive Collapse adds to a table. */
export interface ResponsiveCollapseOptions<TRow> {
  /**
   * `false` turns the feature off. It may change at run time.
   * @default true
   */
  enableResponsiveCollapse?: boolean
  /** A width in pixels that you supply. It wins over the observed one; 0 means unknown. */
  containerWidth?: number
  /** The width assumed until the first measurement, as in server rendering. */
  initialContainerWidth?: number
  /** The most columns to show, not counting the toggle: a number, or a function of the width. */
  maxVisibleColumns?: number | ((width: number) => number)
  /**
   * Has the column that sorts first rank right after the one that names the rows, so that a phone
   * can compare any column down the list.
   * @default false
   */
  showSortedColumn?: boolean
  /**
   * `'multiple'` lets any rows be open, `'single'` one at a time, and `'always'` keeps all open
   * with no toggle.
   * @default 'multiple'
   */
  detailsMode?: 'multiple' | 'single' | 'always'
  /**
   * Return `false` for a row with nothing to show in details. It gets no toggle, and stays closed
   * when all rows open. Its form fields stay mounted.
   */
  getRowCanExpandDetails?: (row: TRow) => boolean
  /**
   * Below this width every row is a card: the columns that cannot collapse (at least one) are its
   * heading, and the rest are in open details. With `'auto'`, as soon as any column would collapse.
   */
  stackBelow?: number | 'auto'
  /**
   * The most pixels that a column of wrappable text asks for.
   * @default 240
   */
  wrapWidth?: number
  /**
   * How many lines text may take before a column leaves, where your CSS lets it wrap. Without it,
   * four values in five take one line and none takes more than two.
   */
  wrapLines?: number
  /**
   * Has the feature set the table's width to the container's, in place of `width: 100%`. A resize
   * then lays the table out once and not twice, which tells from a few hundred rows. The container
   * clips whatever sticks out at its sides.
   */
  fillContainer?: boolean
  /**
   * Set this on a table that renders `CollapseStyles`. Until the width is known, every column and
   * the toggle are then rendered, for the styles to choose from.
   */
  enableCollapseStyles?: boolean
  /** Replaces the English strings. */
  detailsStrings?: DetailsStrings<TRow>
  /** Controls `state.detailsExpanded`, as `onExpandedChange` controls `state.expanded`. */
  onDetailsExpandedChange?: (updater: DetailsExpandedUpdater) => void
  /**
   * Whether open rows close when other records take their place, as on a server's next page.
   * @default true without `getRowId`, where ids are positions; false with it
   */
  autoResetDetailsExpanded?: boolean
  /**
   * Called with the collapsed columns' ids, once for each settled change of the set. Never called
   * during render.
   */
  onCollapsedColumnsChange?: (columnIds: string[]) => void
}
