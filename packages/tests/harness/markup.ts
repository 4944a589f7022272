// The markup of a table under test, written once: `ui.h` is React's or Vue's.
import { h as vueH } from 'vue'

export const renderCell = (ui, cell) =>
  ui.h(
    'td',
    { key: cell.id, 'data-id': cell.column.id },
    ui.flex(cell.column.columnDef.cell, cell.getContext()),
  )

export const renderRow = (ui, row, { rowProps = undefined, details = undefined } = {}) => [
  ui.h(
    'tr',
    { key: row.id, 'data-row': row.id, ...rowProps?.(row) },
    row.getVisibleCells().map((cell) => renderCell(ui, cell)),
  ),
  details
    ? details(row)
    : row.getDetailsCells && ui.h(ui.DetailsRow, { key: `${row.id} details`, row }),
]

export const renderHeaders = (ui, groups, { part = 'header', headerProps = undefined } = {}) =>
  groups.map((group) =>
    ui.h(
      'tr',
      { key: group.id },
      group.headers.map((header) =>
        ui.h(
          'th',
          {
            key: header.id,
            colSpan: header.colSpan,
            'data-id': header.column.id,
            ...headerProps?.(header),
          },
          header.isPlaceholder ? null : ui.flex(header.column.columnDef[part], header.getContext()),
        ),
      ),
    ),
  )

/** `head`, `body` and `foot` replace the sections; the other parts adjust the default ones. */
export function renderTable(ui, table, parts = {}) {
  const { h } = ui
  const rows = table.getRowModel().rows
  return h(
    'table',
    { key: 'table', ...parts.tableProps?.(table) },
    parts.head?.(table) ?? h('thead', null, renderHeaders(ui, table.getHeaderGroups(), parts)),
    parts.body?.(table) ??
      h(
        'tbody',
        null,
        rows.flatMap((row) => renderRow(ui, row, parts)),
      ),
    parts.foot?.(table),
  )
}

/** A component with React's `renderCell`, or Vue's `cell` slot. */
export const withRenderCell = (ui, component, props, renderCell) =>
  ui.name === 'React'
    ? ui.h(component, { ...props, renderCell })
    : vueH(component, props, { cell: ({ cell }) => [renderCell(cell)] })
