import { getModel } from '../model/getModel'
import type { ResponsiveCollapseRow } from '../model/types/methods'

/**
 * - `'open'`: a row shows its details.
 * - `'kept'`: it is closed, and holds cells that stay mounted.
 * - `'closed'`: it is closed, and holds none.
 */
export type DetailsState = 'open' | 'kept' | 'closed'

export function getDetailsState(row: ResponsiveCollapseRow<unknown>): DetailsState {
  if (row.getIsDetailsExpanded()) return 'open'
  return getModel(row).getLayout().kept.length ? 'kept' : 'closed'
}
