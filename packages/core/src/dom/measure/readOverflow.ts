import { isOverflowing, takenWidth, TOLERANCE } from '../grid/box'
import type { Grid } from '../grid/readGrid'
import type { Page } from '../styles/createPage'
import { NO_WIDTH } from './createRuler'
import { tryStyles } from './tryStyles'

/**
 * The width that the table takes, if that is more than there is and its columns are the cause. They
 * are not if it is as wide with all their cells shrunk to nothing, as under a wide spanning row.
 */
export function readOverflow(grid: Grid, page: Page): number | undefined {
  if (isOverflowing(grid)) page.cap(grid.element)
  if (!isOverflowing(grid)) return

  const taken = takenWidth(grid)
  const cells = [...grid.getPlacedRows().values()].flatMap(({ cells, spans }) =>
    // A cell that spans the whole table is no column's, unless it heads them all.
    spans && !cells[0]?.matches('thead th') ? [] : cells,
  )
  const takenWithoutColumns = tryStyles(page, grid, (restyle) => {
    restyle([[...cells, ...grid.find('col')], { ...NO_WIDTH, overflow: 'hidden' }])
    return takenWidth(grid)
  })
  return takenWithoutColumns <= taken - TOLERANCE ? taken : undefined
}
