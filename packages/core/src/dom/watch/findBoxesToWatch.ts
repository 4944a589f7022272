import type { HostTable } from '../../model/types/host'
import type { Grid } from '../grid/readGrid'

/** Whether only the rows near the screen are rendered. */
export const isVirtual = (table: HostTable, { rows, sample }: Grid): boolean =>
  rows.length < table.getRowModel().rows.length ||
  sample.some(({ row }) => row.matches('[data-index],[data-index]>*'))

/** The boxes whose sizes tell of changes that leave no other trace, such as those made by CSS. */
export function findBoxesToWatch(
  table: HostTable,
  grid: Grid,
  isSomeTemporary: boolean,
): HTMLElement[] {
  // A virtualizer resizes the table from its own observer, which is an error if that is watched too.
  if (grid.element === grid.container || isVirtual(table, grid)) return []
  // When something temporary goes, the table keeps its size and only its columns shift.
  return [grid.element, ...(isSomeTemporary ? grid.heads : [])]
}
