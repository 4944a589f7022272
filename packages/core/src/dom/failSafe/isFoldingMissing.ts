import { showingFolded } from '../../feature/cellMethods'
import type { Model } from '../../model/createModel'
import { readGrid, takeDataRows } from '../grid/readGrid'

/** Whether columns have folded into cells that do not show them, and so must go to details. */
export function isFoldingMissing(model: Model, container: HTMLElement): boolean {
  if (showingFolded.has(model)) return false
  if (model.getInputs().isFoldingMissing) return true
  const { table } = model
  const grid =
    model.getLayout().folded.size && table.getRowModel().rows.length && readGrid(table, container)
  return !!grid && takeDataRows(grid, 1).some(({ row }) => row.textContent.trim())
}
