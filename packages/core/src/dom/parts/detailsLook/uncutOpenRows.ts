import { findAll, PANEL, ROW } from '../../grid/markers'
import type { Grid } from '../../grid/readGrid'
import { isOurStyle, type Rule } from '../../styles/createStyles'
import { findCutText, uncutText } from './uncutText'

/** Text that we have cut in the grid is whole while its row is open, since details do not repeat it. */
export function uncutOpenRows(grid: Grid): Rule[] {
  const squeezed = grid
    .find(PANEL)
    .flatMap(
      (panel) => [...(panel.closest(ROW)?.previousElementSibling?.children ?? [])] as HTMLElement[],
    )
    .filter((cell) => isOurStyle(cell, 'max-width') && !grid.layout.isAlwaysOpen)
  return [
    ...uncutText(squeezed.flatMap(findCutText)),
    // The toggle stays about where it was pressed.
    [
      squeezed.flatMap((cell) => findAll(cell.parentElement!, ':scope>*')),
      { 'vertical-align': 'top' },
    ],
  ]
}
