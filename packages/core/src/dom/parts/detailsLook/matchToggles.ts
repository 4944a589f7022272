import { isToggleColumn } from '../../../model/toFitTable'
import { readStyle } from '../../grid/box'
import { findToggleWrappers } from '../../grid/findToggleWrappers'
import { TOGGLE } from '../../grid/markers'
import type { PlacedRow } from '../../grid/placeRows'
import { findCells, type Grid } from '../../grid/readGrid'
import { isOurStyle, type Rule } from '../../styles/createStyles'
import { matchText } from './matchText'

const findWrappers = (grid: Grid, rows?: PlacedRow[]): HTMLElement[] =>
  findToggleWrappers(findCells(grid, grid.columns.findIndex(isToggleColumn), rows))

/**
 * Reads what the toggles need to look like their rows' text, and to be whole. The function that it
 * returns gives those styles for any rows, and reads none.
 */
export function matchToggles(grid: Grid, model: PlacedRow): (grid: Grid) => Rule[] {
  const toggle = grid.find(TOGGLE)[0]
  const text = toggle ? matchText(toggle.parentElement!, model) : {}
  // `toggleStyle` reads these.
  const properties = Object.entries(text).map(([name, value]) => [`--rc-row-${name}`, value])
  const isClipped = findWrappers(grid, grid.sample).some(
    (box) => isOurStyle(box, 'overflow') || readStyle(box, 'overflow') !== 'visible',
  )
  return (current) => [
    [properties.length ? [current.element] : [], Object.fromEntries(properties)],
    [isClipped ? findWrappers(current) : [], { overflow: 'visible' }],
  ]
}
