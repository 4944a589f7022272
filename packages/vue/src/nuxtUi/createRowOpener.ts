// The one file that relies on how `UTable` renders a row: it asks for the row's cells, then whether
// the row is expanded, and if so adds a second row with the `expanded` slot.
import { getDetailsState } from '@responsive-collapse/core/internal'
import type { TableFeature } from '@tanstack/vue-table'
import { getCurrentInstance } from 'vue'

export interface RowOpener {
  feature: TableFeature
  /** For the `expanded` slot, which comes after that question. */
  done: () => void
}

/**
 * Has `UTable` add its second row for details too. Only that one question gets another answer, so
 * sub-rows, `data-expanded` and the app's own code go on seeing the real `expanded` state.
 */
export function createRowOpener(): RowOpener {
  let host: unknown
  /** The row whose cells the host has just asked for. */
  let renderingId: string | undefined
  const done = (): void => void (renderingId = undefined)

  const feature: TableFeature = {
    createTable() {
      host = getCurrentInstance()
    },

    createRow(row) {
      const { getVisibleCells, getIsExpanded } = row
      row.getVisibleCells = () => {
        if (getCurrentInstance() === host) renderingId = row.id
        return getVisibleCells()
      }
      row.getIsExpanded = () => {
        if (renderingId !== row.id || getCurrentInstance() !== host) return getIsExpanded()
        const hasSecondRow = getDetailsState(row) !== 'closed' || getIsExpanded()
        if (!hasSecondRow) done()
        return hasSecondRow
      }
    },
  }
  return { feature, done }
}
