// For development only: use each behind a `NODE_ENV` check, so that bundlers drop this file.
import { sum } from '../../fit/sum'
import type { Model } from '../../model/types/model'
import { isEnabled, readColumnKey } from '../../model/settings'
import { getDeclaredWidths, isToggleColumn } from '../../model/toFitTable'
import type { HostTable } from '../../model/types/host'
import { warnOnce } from '../../model/warnOnce'
import { isShown } from '../grid/box'
import { GRID, OWN_ROW, ANY_PANEL } from '../grid/markers'
import type { Grid } from '../grid/readGrid'
import type { AnyPart } from './part'

export function checkContainer(table: HostTable, container: HTMLElement): void {
  if (container?.nodeType !== 1) {
    throw new TypeError(`The container must be an element, but it is ${String(container)}.`)
  }
  if (container.matches(GRID)) {
    warnOnce(table, 'The container must be an element around the table, not the table.')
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
      rows.slice(y + 1, y + rowSpan).some((below) => below.querySelector(ANY_PANEL)),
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

function checkForm({ table, getInputs }: Model, grid: Grid): void {
  const { isInForm, fieldIds } = getInputs()
  const column = grid.layout.kept.find(
    (each) => fieldIds?.includes(each.id) || readColumnKey(table, each, 'keepMounted'),
  )
  const { rows } = table.getRowModel()
  const isSomeClosed = rows.some((row) => !row.getIsDetailsExpanded())
  if (column && isSomeClosed && isInForm && !grid.find(ANY_PANEL).length) {
    warnOnce(
      table,
      `Column "${column.id}" has collapsed, and its fields are missing from the form. Render ` +
        '<DetailsRow row={row} /> after every row, open or not: it keeps them mounted.',
    )
  }
}

function checkColgroup({ table }: Model, grid: Grid): void {
  const count = sum(grid.find('col').map((col) => (col as HTMLTableColElement).span))
  // A table may have columns of its own beside TanStack's.
  const columnCount = grid.sample[0]?.cells.length ?? grid.columns.length
  if (!count || !grid.layout.collapsed.length || count === columnCount) return
  warnOnce(
    table,
    `The colgroup has ${count} columns and the table now has ${columnCount}, so widths land on the ` +
      'wrong ones. Render one <col> for each of table.getVisibleLeafColumns().',
  )
}

function checkRowElements({ table }: Model, grid: Grid): void {
  if (!grid.find(`tr:is(${OWN_ROW}):not(thead>*,tbody>*,tfoot>*,table>*)`).length) return
  warnOnce(table, 'A details row is a tr outside a table. In a table of divs, give it as="div".')
}

/** Says what is wrong with markup that cannot be served in full, and how to mend it. It may read any input. */
export const warnings: AnyPart = ({ model, container }) => ({
  concerns: ['layout', 'rows', 'details'],

  afterFit(grid) {
    checkRowElements(model, grid)
    const { element } = grid
    const isServed = element !== container && isEnabled(model.table) && !model.getInputs().stuck
    if (!isServed || !isShown(element)) return
    checkColumns(model, grid)
    checkColgroup(model, grid)
    checkToggles(model)
    checkFolding(model)
    checkRowSpans(model, grid)
    checkForm(model, grid)
  },
})
