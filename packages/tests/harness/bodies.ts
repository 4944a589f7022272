// Bodies whose rows are not just those of the row model, in its order.
import { renderRow } from './markup'

const renderRows = (ui, rows) => rows.flatMap((row) => renderRow(ui, row))

/** The rows, and under them one of totals that has a cell for each column. */
export const withTotals = (ui) => (table) =>
  ui.h(
    'tbody',
    null,
    renderRows(ui, table.getRowModel().rows),
    ui.h(
      'tr',
      { key: 'totals' },
      table.getVisibleLeafColumns().map(({ id }) => ui.h('td', { key: id }, '-')),
    ),
  )

/** The pinned rows, and then the others. */
export const withPinnedRows = (ui) => (table) =>
  ui.h('tbody', null, renderRows(ui, [...table.getTopRows(), ...table.getCenterRows()]))

export const reversed = (ui) => (table) =>
  ui.h('tbody', null, renderRows(ui, table.getRowModel().rows.toReversed()))
