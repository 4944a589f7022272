import type { DetailsExpandedState } from '@responsive-collapse/core'
import type { TableOptions } from '@tanstack/vue-table'

/** With no default of its own, Vue would make an absent boolean `false`. */
const flag = { type: Boolean, default: undefined }

/** The feature's table options, as props. The feature checks their values itself. */
export const optionProps = {
  autoResetDetailsExpanded: flag,
  containerWidth: null,
  detailsMode: null,
  detailsStrings: null,
  enableCollapseStyles: flag,
  enableResponsiveCollapse: flag,
  fillContainer: flag,
  getRowCanExpandDetails: null,
  initialContainerWidth: null,
  maxVisibleColumns: null,
  onCollapsedColumnsChange: null,
  onDetailsExpandedChange: null,
  showSortedColumn: flag,
  stackBelow: null,
  wrapLines: null,
  wrapWidth: null,
}

/** The props that `withResponsiveCollapse` adds to those of `UTable`. */
export interface ResponsiveTableProps extends Partial<
  Pick<TableOptions<unknown>, keyof typeof optionProps>
> {
  /** Which rows have their details open, for `v-model:details-expanded`. */
  detailsExpanded?: DetailsExpandedState
  'onUpdate:detailsExpanded'?: (state: DetailsExpandedState) => void
  /** The nonce of your Content Security Policy, for a server's first paint. */
  nonce?: string
}
