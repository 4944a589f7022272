// For development only: call it behind a `NODE_ENV` check, so that bundlers drop this file.
import type { Model } from '../model/types/model'
import { readColumnKey } from '../model/settings'
import { warnOnce } from '../model/warnOnce'
import { isOverflowing, outerWidth } from './grid/box'
import { locateCell } from './grid/locateCell'
import { FIELD } from './grid/markers'
import { readGrid, type Grid } from './grid/readGrid'

const OTHER_HOOK = 'useResponsiveCollapse (or observeContainer)'

function checkFields({ table, getLayout }: Model, grid: Grid): void {
  const ids = new Set(grid.find(FIELD).map((field) => locateCell(grid, field)?.columnId))
  for (const column of getLayout().visible) {
    if (!ids.has(column.id) || !column.getCanCollapse()) continue
    if (readColumnKey(table, column, 'enableRemount')) continue
    warnOnce(
      table,
      `Column "${column.id}" holds a field and can collapse, which loses what was typed in it. ` +
        `Use ${OTHER_HOOK}, which protects fields, or give the column collapse: 'never'.`,
    )
  }
}

function checkWidths({ table }: Model, grid: Grid): void {
  if (!grid.container.clientWidth || !isOverflowing(grid)) return
  // A table that overflows has no room to spare, so each of its columns is as narrow as it can be.
  const tooWide = grid.columns.filter((column, i) => {
    const head = grid.heads[i]
    const declared = readColumnKey(table, column, 'responsiveWidth') ?? column.getSize?.()
    return head && outerWidth(head) > (declared ?? 0) + 1
  })
  for (const { id } of tooWide) {
    warnOnce(
      table,
      `The table overflows, as column "${id}" is wider than it declares. Raise its ` +
        `responsiveWidth, or use ${OTHER_HOOK}, which measures columns.`,
    )
  }
  if (tooWide.length) return
  warnOnce(
    table,
    "The table overflows: the columns that stay, or the table's own CSS, need more than the " +
      `container's width. Let more columns collapse, or use ${OTHER_HOOK}, which measures them.`,
  )
}

/** Says when a table needs more than its container's width to be served well. */
export function warnOfUnservedTable(model: Model, container: HTMLElement): void {
  const grid = readGrid(model, container)
  checkFields(model, grid)
  checkWidths(model, grid)
}
