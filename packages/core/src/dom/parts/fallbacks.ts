import type { Model } from '../../model/createModel'
import { isToggleColumn } from '../../model/toFitTable'
import { hasNotedToggle } from '../../view/toggleColumn'
import { FOCUSABLE, TOGGLE } from '../grid/markers'
import { readGrid, takeDataRows } from '../grid/readGrid'

const SAMPLE_ROWS = 10

/**
 * Whether rows have lost their way to the details: the column that holds their toggles has collapsed
 * or is hidden. A table that never had toggles opens its rows by other means, and is left alone.
 */
export function isToggleMissing({ table, getLayout }: Model, container: HTMLElement): boolean {
  const { hasToggle, visible } = getLayout()
  const grid = hasToggle && table.getRowModel().rows.length > 0 && readGrid(table, container)
  const rows = grid ? takeDataRows(grid, SAMPLE_ROWS) : []
  if (!grid || !rows.some(({ row }) => row.textContent.trim())) return false
  if (rows.some(({ row }) => row.querySelector(`${TOGGLE},[aria-expanded]:not([aria-haspopup])`)))
    return false

  const togglePosition = grid.positions[grid.columns.findIndex(isToggleColumn)]
  if (togglePosition !== undefined) {
    return !rows.some(({ cells }) => cells[togglePosition]?.firstElementChild)
  }
  const isSomeHidden = visible.length < table.getAllLeafColumns().length
  return (
    hasNotedToggle(table) || (isSomeHidden && !rows.some(({ row }) => row.querySelector(FOCUSABLE)))
  )
}
