// The public face of `getDetailsEntries.ts`: the same functions, in the caller's own TanStack types.
import type { HostCell, HostRow } from '../model/types/host'
import type { ResponsiveCollapseRow } from '../model/types/methods'
import * as untyped from './getDetailsEntries'

export interface DetailsEntriesOptions extends untyped.DetailsListOptions {
  /**
   * With `false`, only the cells that stay mounted in a closed row.
   * @default true
   */
  isOpen?: boolean
}

/** The labels and cells of a row's details, in column order. */
export function getDetailsEntries<TCell>(
  row: ResponsiveCollapseRow<TCell>,
  options?: DetailsEntriesOptions,
): untyped.DetailsEntry<TCell>[] {
  const entries = untyped.getDetailsEntries(row as unknown as HostRow, options)
  return entries as untyped.DetailsEntry<TCell>[]
}

/**
 * What renders a cell in details: its column's `detailsCell` or `cell`, or `aggregatedCell` in a
 * group's row. Give it to your framework's `flexRender`, with `cell.getContext()`.
 */
export function getDetailsRenderer<TRenderer>(cell: {
  column: { columnDef: { cell?: TRenderer } }
  row: ResponsiveCollapseRow<unknown>
}): TRenderer | undefined {
  return untyped.getDetailsRenderer(cell as HostCell) as TRenderer | undefined
}
