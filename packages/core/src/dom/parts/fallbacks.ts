import { showingFolded } from '../../feature/cellMethods'
import { isToggleColumn } from '../../model/toFitTable'
import type { HostTable } from '../../model/types/host'
import type { FallbacksInputs } from '../../model/types/inputs'
import { hasNotedToggle } from '../../view/toggleColumn'
import { FOCUSABLE, TOGGLE } from '../grid/markers'
import { findCells, type Grid } from '../grid/readGrid'
import type { CreatePart } from './part'

/**
 * Whether rows have lost their way to the details: the column that holds their toggles has collapsed
 * or is hidden. A table that never had toggles opens its rows by other means, and is left alone.
 */
function isToggleMissing(table: HostTable, grid: Grid): boolean {
  const { columns, heads, layout } = grid
  // The first few rows may be among those that have nothing to show.
  const sample = table.options.getRowCanExpandDetails ? grid.getDataRows() : grid.sample
  const hasAny = (selector: string): boolean =>
    sample.some(({ row }) => row.querySelector(selector))
  if (!table.getCanSomeDetailsExpand() || hasAny(`${TOGGLE},[aria-expanded]:not([aria-haspopup])`))
    return false

  const index = columns.findIndex(isToggleColumn)
  if (heads[index]) return !findCells(grid, index, sample).some((cell) => cell.firstElementChild)
  const isSomeHidden = layout.visible.length < table.getAllLeafColumns().length
  return hasNotedToggle(table) || (isSomeHidden && !hasAny(FOCUSABLE))
}

/**
 * Keeps values within reach. With no `FoldedCells`, folded values go to details. With no toggle left
 * in the grid, each details row gets one.
 */
export const fallbacks: CreatePart<FallbacksInputs> = ({ model }) => ({
  concerns: ['layout', 'rows', 'cells'],

  afterFit(grid) {
    const { table } = model
    const hasRecords =
      table.getRowModel().rows.length > 0 && grid.sample.some(({ row }) => row.textContent.trim())
    const hasFolded =
      !!model.getInputs().isFoldingMissing || (hasRecords && grid.layout.folded.size > 0)
    return {
      inputs: {
        isFoldingMissing: hasFolded && !showingFolded.has(model),
        isToggleMissing: hasRecords && isToggleMissing(table, grid),
      },
    }
  },
})
