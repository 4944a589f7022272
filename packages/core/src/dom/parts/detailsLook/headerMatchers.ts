import type { HostTable } from '../../../model/types/host'
import type { Rule } from '../../styles/createStyles'

/** Gives the styles for a table's details header row. It is to look like `usual`, a cell in the row of `titles`. */
export type MatchHeader = (
  table: HostTable,
  row: HTMLElement,
  titles: HTMLElement,
  usual: HTMLElement,
) => Rule[]

/** `DetailsHeaderRow` brings its table's, so that an app without that row does not download it. */
export const headerMatchers = new WeakMap<HostTable, MatchHeader>()
