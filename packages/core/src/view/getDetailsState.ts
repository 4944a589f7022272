import { getModel } from '../model/getModel'
import type { HostRow } from '../model/types/host'
import type { ResponsiveCollapseRow } from '../model/types/methods'

/**
 * - `'open'`: a row shows its details.
 * - `'kept'`: it is closed, and holds cells that stay mounted.
 * - `'closed'`: it is closed, and holds none.
 */
export type DetailsState = 'open' | 'kept' | 'closed'

/** The column ids of this row's details cells that are in use, such as a field with a draft. */
export const getHeldIds = (row: object): readonly string[] | undefined =>
  getModel(row)
    .getInputs()
    .heldCells?.get((row as HostRow).id)

export function getDetailsState(row: ResponsiveCollapseRow<unknown>): DetailsState {
  if (row.getIsDetailsExpanded()) return 'open'
  return getModel(row).getLayout().kept.length || getHeldIds(row) ? 'kept' : 'closed'
}
