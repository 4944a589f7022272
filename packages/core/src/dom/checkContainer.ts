import type { Model } from '../model/createModel'
import { isEnabled } from '../model/settings'
import { getDeclaredWidths } from '../model/toFitTable'
import type { HostTable } from '../model/types/host'
import { warnOnce } from '../model/warnOnce'
import { GRID } from './markers'
import { isShown } from './measure/box'
import { readGrid } from './readGrid'

// For development only.

export function checkContainer(table: HostTable, container: HTMLElement): void {
  if (container?.nodeType !== 1) {
    throw new TypeError(`The container must be an element, but it is ${String(container)}.`)
  }
  if (container.matches(GRID)) {
    warnOnce(table, 'The container must be an element around the table, not the table.')
  }
}

export function checkMarkup({ table, getLayout }: Model, container: HTMLElement): void {
  const { visible } = getLayout()
  const isMeasured = isEnabled(table) && getDeclaredWidths(table, visible).size < visible.length
  const grid = readGrid(table, container)
  if (!grid || grid.heads.length || !isMeasured || !isShown(grid.element)) return
  if (grid.element.querySelector('td:not([colspan]),[role=cell]')) {
    warnOnce(
      table,
      'The cells in the container do not match the visible columns, so none was measured. Give ' +
        'each header cell data-column-id={header.column.id}, or each column a responsiveWidth.',
    )
  }
}
