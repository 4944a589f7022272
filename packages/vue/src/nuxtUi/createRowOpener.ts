// The one file that relies on how `UTable` renders a row: it asks for the row's cells, then whether
// the row is expanded, and if so adds a second row with the `expanded` slot.
import { getDetailsState } from '@responsive-collapse/core/internal'
import type { TableFeature } from '@tanstack/vue-table'
import { getCurrentInstance } from 'vue'

type CellMeta = Record<string, { td?: unknown } | undefined>

/** What `UTable` reads from a column's `meta` for each cell, between its two questions. */
const CELL_META = ['class', 'style', 'colspan', 'rowspan']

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

  const withRealState =
    (callback: (cell: unknown) => unknown) =>
    (cell: unknown): unknown => {
      const id = renderingId
      done()
      const result = callback(cell)
      renderingId = id
      return result
    }

  const feature: TableFeature = {
    createTable() {
      host = getCurrentInstance()
    },

    createColumn({ columnDef }) {
      for (const key of CELL_META) {
        const meta = columnDef.meta as CellMeta | undefined
        const td = meta?.[key]?.td
        if (typeof td !== 'function') continue
        const guarded = withRealState(td as (cell: unknown) => unknown)
        columnDef.meta = { ...meta, [key]: { ...meta?.[key], td: guarded } }
      }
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
