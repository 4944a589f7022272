import type { HostTable } from '../../model/types/host'
import { findOwn } from '../grid/markers'
import type { Page } from '../styles/createPage'
import { placeRows, readGrid } from '../grid/readGrid'
import { isOverflowing, takenWidth, TOLERANCE } from '../grid/box'
import { NO_WIDTH } from './createRuler'
import { tryStyles } from './tryStyles'

/**
 * The width that the table takes, if that is more than there is and its columns are the cause. They
 * are not if it is as wide with all their cells shrunk to nothing, as under a wide spanning row.
 */
export function readOverflow(
  table: HostTable,
  container: HTMLElement,
  page: Page,
): number | undefined {
  const grid = isOverflowing(container) && readGrid(table, container)
  if (!grid) return
  page.cap(grid.element)
  if (!isOverflowing(container)) return

  const taken = takenWidth(container)
  const cells = [...placeRows(grid.element)].flatMap(({ cells }) =>
    // A cell that spans the whole table is no column's, unless it heads them all.
    cells[0] === cells.at(-1) && grid.columns.length > 1 && !cells[0]?.matches('thead th')
      ? []
      : cells,
  )
  const takenWithoutColumns = tryStyles(page, container, grid, (restyle) => {
    restyle([[...cells, ...findOwn(container, 'col')], { ...NO_WIDTH, overflow: 'hidden' }])
    return takenWidth(container)
  })
  return takenWithoutColumns < taken - TOLERANCE ? taken : undefined
}
