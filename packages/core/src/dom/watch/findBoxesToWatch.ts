import type { HostTable } from '../../model/types/host'
import { findRows, readGrid } from '../grid/readGrid'

/** The boxes whose sizes tell of changes that leave no other trace, such as those made by CSS. */
export function findBoxesToWatch(
  table: HostTable,
  container: HTMLElement,
  isSomePassing: boolean,
): HTMLElement[] {
  const grid = readGrid(table, container)
  if (!grid) return []
  // A virtualizer resizes the table from its own observer, which is an error if that is watched too.
  const isVirtual =
    [...findRows(grid.element)].length < table.getRowModel().rows.length ||
    !!grid.element.querySelector(':scope>[data-index],:scope>*>[data-index]')
  if (isVirtual) return []
  // When something passing goes, the table keeps its size and only its columns shift.
  return [grid.element, ...(isSomePassing ? grid.heads : [])]
}
