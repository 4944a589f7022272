import type { Cell, Header, Row, Table } from '@tanstack/table-core'
import type { Country } from '../shared/countries/Country'
import { explainMatch } from '../shared/countries/explainMatch'
import { getAriaSort } from '../shared/tableControls'
import { el, setChildren, type Child } from './patchDom'

/** Through the column's own renderer, so that a value reads the same in the grid and in details. */
function renderValue(cell: Cell<Country, unknown>): string {
  const render = cell.column.columnDef.cell
  return `${(typeof render === 'function' ? render(cell.getContext()) : render) ?? ''}`
}

function headerCell({ column }: Header<Country, unknown>): Child {
  const label = column.getDetailsLabel()
  const attributes = {
    scope: 'col',
    class: column.columnDef.meta?.className,
    'data-column-id': column.id,
    'aria-sort': getAriaSort(column),
  }
  const sortButton = {
    attributes: { type: 'button', class: 'sort-button' },
    onClick: column.getToggleSortingHandler(),
  }
  return el('th', { key: column.id, attributes }, [
    column.columnDef.isDetailsToggle
      ? el('span', { attributes: { class: 'unseen' } }, label)
      : el('button', sortButton, label),
  ])
}

function toggle(row: Row<Country>): Child {
  const { onClick, ...attributes } = row.getDetailsToggleProps()
  return el('button', { attributes, onClick }, row.getIsDetailsExpanded() ? '−' : '+')
}

/** The columns that have folded into a cell. */
const foldedValues = (cell: Cell<Country, unknown>): Child[] =>
  cell
    .getFoldedCells()
    .map((folded) =>
      el('div', { key: folded.column.id, attributes: { class: 'folded' } }, [
        el('span', { attributes: { class: 'unseen' } }, folded.column.getDetailsLabel()),
        el('div', { attributes: { 'data-details-cell': folded.column.id } }, renderValue(folded)),
      ]),
    )

function matchLine(cell: Cell<Country, unknown>): Child[] {
  const text = explainMatch(cell)
  return text ? [el('div', { key: 'match', attributes: { class: 'match' } }, text)] : []
}

function bodyCell(cell: Cell<Country, unknown>): Child {
  const { id, columnDef } = cell.column
  return el(
    'td',
    { key: id, attributes: { class: columnDef.meta?.className, 'data-column-id': id } },
    columnDef.isDetailsToggle
      ? [toggle(cell.row)]
      : [
          el('span', { key: 'value' }, renderValue(cell)),
          ...foldedValues(cell),
          ...matchLine(cell),
        ],
  )
}

function detailsRow(row: Row<Country>): Child {
  const entries = row.getDetailsCells().map((cell) =>
    el('div', { key: cell.column.id }, [
      el('dt', {}, cell.column.getDetailsLabel()),
      // This mark lets the plugin measure the value, and carry focus to it.
      el('dd', { attributes: { 'data-details-cell': cell.column.id } }, renderValue(cell)),
    ]),
  )
  return el('tr', { key: `details:${row.id}`, attributes: { 'data-details-row': '' } }, [
    el('td', { attributes: { colspan: row.getVisibleCells().length } }, [
      el('div', { attributes: row.getDetailsPanelProps() }, [el('dl', {}, entries)]),
    ]),
  ])
}

function noResultsRow(colspan: number): Child {
  const attributes = { class: 'no-results', colspan }
  return el('tr', {}, [el('td', { attributes }, 'No country matches your search.')])
}

export function renderTable(table: Table<Country>, element: HTMLTableElement): void {
  const { headers } = table.getHeaderGroups()[0]!
  const rows = table
    .getRowModel()
    .rows.flatMap((row) => [
      el('tr', { key: `row:${row.id}` }, row.getVisibleCells().map(bodyCell)),
      ...(row.getIsDetailsExpanded() ? [detailsRow(row)] : []),
    ])
  setChildren(element.rows[0]!, headers.map(headerCell))
  setChildren(element.tBodies[0]!, rows.length ? rows : [noResultsRow(headers.length)])
}
