// For development only: call each behind a `NODE_ENV` check, so that bundlers drop this file.
import type { Model } from '../../model/createModel'
import { isEnabled } from '../../model/settings'
import { getDeclaredWidths, isToggleColumn } from '../../model/toFitTable'
import type { HostTable } from '../../model/types/host'
import { warnOnce } from '../../model/warnOnce'
import { findOwn, GRID, KEPT, OWN_ROW, PANEL } from '../grid/markers'
import { isShown } from '../grid/box'
import { readGrid, type Grid } from '../grid/readGrid'
import type { Markup } from './failSafe/failSafe'

export function checkContainer(table: HostTable, container: HTMLElement): void {
  if (container?.nodeType !== 1) {
    throw new TypeError(`The container must be an element, but it is ${String(container)}.`)
  }
  if (container.matches(GRID)) {
    warnOnce(table, 'The container must be an element around the table, not the table.')
  }
}

const MEMO_ADVICE =
  'If a row is memoized, render it from const row = useResponsiveRow(props.row) in React, or ' +
  'from computed(() => props.row.getVisibleCells()) and without v-memo in Vue.'

export function warnOfStuckMarkup(table: HostTable, before: Markup, after: Markup): void {
  const [row] = after.rows
  // Placeholders are often drawn by hand, and a body is often memoized for the length of a drag.
  const isDragging = after.layout.visible.some((column) => column.getIsResizing?.())
  if (!row?.row.textContent.trim() || !table.getRowModel().rows.length || isDragging) return

  const haveRowsChanged = row.html !== before.rows[0]?.html
  const hasHeaderChanged = before.header?.html !== after.header?.html
  const outcome = 'So the table is left whole.'
  if (hasHeaderChanged || !after.header) {
    warnOnce(
      table,
      `The columns changed, but rows kept their ${row.count} cells. ${outcome} Render ` +
        `row.getVisibleCells(), not row.getAllCells(). ${MEMO_ADVICE}`,
    )
  } else if (haveRowsChanged) {
    warnOnce(
      table,
      `The columns changed, but the header kept its ${after.header.count} cells. ${outcome} Render ` +
        'table.getHeaderGroups(), and pass that, not the table, to a header that is memoized.',
    )
  } else {
    warnOnce(
      table,
      `The columns changed, but the table did not render again. ${outcome} Call ` +
        'useResponsiveCollapse in the component that renders it, with no memo in between. In ' +
        'another framework, render on onStateChange (v8) or the store (v9), and if that takes ' +
        'longer than a microtask, pass observeContainer(table, element, { flush }).',
    )
  }
}

function checkColumns({ table, getLayout }: Model, grid: Grid): void {
  const { visible } = getLayout()
  const isMeasured = getDeclaredWidths(table, visible).size < visible.length
  if (
    isMeasured &&
    !grid.heads.length &&
    grid.element.querySelector('td:not([colspan]),[role=cell]')
  ) {
    warnOnce(
      table,
      'The cells in the container do not match the visible columns, so none was measured. Give ' +
        'each header cell data-column-id={header.column.id}, or each column a responsiveWidth.',
    )
  }
}

function checkToggles({ table, getLayout }: Model): void {
  const { hasSpareToggle, visible } = getLayout()
  if (hasSpareToggle && visible.some(isToggleColumn)) {
    warnOnce(
      table,
      "The toggle column's cells are empty, as they are when cells render renderValue() or " +
        'getValue(). Render flexRender(cell.column.columnDef.cell, cell.getContext()).',
    )
  }
}

function checkFolding({ table, getInputs }: Model): void {
  if (!getInputs().isFoldingMissing) return
  warnOnce(
    table,
    'A column has collapseInto, but no cell shows what folds into it, so it goes to details. ' +
      'Render <FoldedCells cell={cell} /> in each cell, after its value.',
  )
}

function checkRowSpans({ table }: Model, grid: Grid): void {
  const rows = [...((grid.element as Partial<HTMLTableElement>).rows ?? [])]
  if (!grid.element.querySelector('tbody [rowspan]')) return
  const isCrossed = rows.some((row, y) =>
    [...row.cells].some(({ rowSpan }) =>
      rows.slice(y + 1, y + rowSpan).some((below) => below.querySelector(`${PANEL},${KEPT}`)),
    ),
  )
  if (isCrossed) {
    warnOnce(
      table,
      'A cell with a rowspan crosses a details row, which shifts the cells below it. Render the ' +
        'DetailsRows of spanned rows after the last of them, or show details in a dialog.',
    )
  }
}

function checkForm({ table, getLayout }: Model, container: HTMLElement): void {
  const [column] = getLayout().kept
  const { rows } = table.getRowModel()
  const isSomeClosed = rows.some((row) => !row.getIsDetailsExpanded())
  if (
    column &&
    isSomeClosed &&
    container.closest('form') &&
    !findOwn(container, `${KEPT},${PANEL}`).length
  ) {
    warnOnce(
      table,
      `Column "${column.id}" has collapsed, and its fields are missing from the form. Render ` +
        '<DetailsRow row={row} /> after every row, open or not: it keeps them mounted.',
    )
  }
}

function checkRowElements({ table }: Model, container: HTMLElement): void {
  if (!findOwn(container, `tr:is(${OWN_ROW}):not(thead>*,tbody>*,tfoot>*,table>*)`).length) return
  warnOnce(table, 'A details row is a tr outside a table. In a table of divs, give it as="div".')
}

/** After a fit. */
export function checkPage(model: Model, container: HTMLElement): void {
  checkRowElements(model, container)
  const grid = readGrid(model.table, container)
  if (!grid || !isEnabled(model.table) || !isShown(grid.element) || model.getInputs().stuck) return
  checkColumns(model, grid)
  checkToggles(model)
  checkFolding(model)
  checkRowSpans(model, grid)
  checkForm(model, container)
}
