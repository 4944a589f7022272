import { DETAILS_CELL } from '../../grid/markers'
import type { Grid } from '../../grid/readGrid'
import type { Rule } from '../../styles/createStyles'
import { findCutText, uncutText } from './uncutText'

/** A value that is taller has several lines, and its label goes beside the first. */
const MAX_LINE_HEIGHT = 64

/** Text that the grid cuts is whole in details, and each label is level with its value. */
export function dressValues(grid: Grid): Rule[] {
  const values = grid.find(`${DETAILS_CELL}:not([hidden] *)`)
  // A picture has its baseline at its foot.
  const entries = values
    .filter(
      (value) =>
        value.querySelector('svg,img,:is(i,span,div,button):empty') &&
        value.offsetHeight <= MAX_LINE_HEIGHT,
    )
    .map((value) => value.parentElement!)
    .filter((entry) => entry.style.alignItems && entry.matches('[data-details-list]>*'))
  return [...uncutText(values.flatMap(findCutText)), [entries, { 'align-items': 'center' }]]
}
