import { getDetailsState } from '@responsive-collapse/core/internal'
import type { Row } from '@tanstack/vue-table'
import { h, type Slot, type VNode } from 'vue'
import { DetailsPanel } from '../DetailsPanel'

/** The content of the row that `UTable` adds: details, then the app's own `expanded` slot. */
export function renderSecondRow(row: Row<unknown>, own: Slot | undefined): VNode[] {
  const isExpanded = row.getIsExpanded()
  const isOnlyKept = getDetailsState(row) === 'kept' && !isExpanded
  // The row is the host's, which has no way to give it an attribute.
  function hideRow({ el }: VNode): void {
    el?.parentElement?.closest('tr')?.toggleAttribute('hidden', isOnlyKept)
  }

  return [
    h(DetailsPanel, {
      row,
      onVnodeMounted: hideRow,
      onVnodeUpdated: hideRow,
    }),
    ...((isExpanded && own?.({ row })) || []),
  ]
}
