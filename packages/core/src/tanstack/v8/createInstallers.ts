import { createColumnMethods } from '../../feature/columnMethods'
import type { Model } from '../../model/types/model'
import type { HasModel } from '../../model/getModel'
import { createRowMethods } from '../../feature/rowMethods'
import type { HostColumn, HostRow } from '../../model/types/host'
import { leaveOutCollapsed } from './leaveOutCollapsed'

export interface Installers {
  column: (column: HostColumn) => void
  row: (row: HostRow & Partial<HasModel>) => void
}

/**
 * Gives columns and rows their methods. v8 copies rows by spreading them, and users pass methods
 * around, so each gets bound copies of its own.
 */
export function createInstallers(model: Model): Installers {
  const seams = leaveOutCollapsed(model)
  const columnMethods = createColumnMethods(model)
  const rowMethods = createRowMethods(model)
  const getModel = (): Model => model

  return {
    column(column) {
      seams.column(column)
      column.getIsCollapsed = columnMethods.getIsCollapsed.bind(column)
      column.getCanCollapse = columnMethods.getCanCollapse.bind(column)
      column.getDetailsLabel = columnMethods.getDetailsLabel.bind(column)
    },

    // Spelled out, since assigning by a computed key makes V8 store each row as a dictionary,
    // which is half as heavy again.
    row(row) {
      seams.row(row)
      row._getCollapseModel = getModel
      row.getCanExpandDetails = rowMethods.getCanExpandDetails.bind(row)
      row.getDetailsCells = rowMethods.getDetailsCells.bind(row)
      row.getIsDetailsExpanded = rowMethods.getIsDetailsExpanded.bind(row)
      row.toggleDetailsExpanded = rowMethods.toggleDetailsExpanded.bind(row)
      row.getDetailsToggleProps = rowMethods.getDetailsToggleProps.bind(row)
      row.getDetailsPanelProps = rowMethods.getDetailsPanelProps.bind(row)
      model.expectRender()
    },
  }
}
