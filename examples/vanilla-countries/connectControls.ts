import type { Column, Table } from '@tanstack/table-core'
import type { Country } from '../shared/countries/Country'
import '../shared/dismissPickers'
import {
  describePage,
  getHideableColumns,
  getPageSteps,
  getSortableColumns,
  sortBy,
} from '../shared/tableControls'
import { el, setChildren, setText } from './patchDom'

function createCheckbox(column: Column<Country>): HTMLLabelElement {
  const input = document.createElement('input')
  input.type = 'checkbox'
  input.autocomplete = 'off'
  input.checked = column.getIsVisible()
  input.onchange = column.getToggleVisibilityHandler()
  const label = document.createElement('label')
  label.append(input, column.getDetailsLabel())
  return label
}

/** Ties the page's toolbar and pager to a table. Returns a function that brings them up to date. */
export function connectControls(table: Table<Country>): () => void {
  const search = document.querySelector<HTMLInputElement>('#search')!
  const select = document.querySelector<HTMLSelectElement>('#sort')!
  const reverse = document.querySelector<HTMLButtonElement>('#reverse')!
  const toggleAll = document.querySelector<HTMLButtonElement>('#toggle-all')!

  document.querySelector('#picker')!.append(...getHideableColumns(table).map(createCheckbox))
  select.append(
    ...getSortableColumns(table).map((column) => new Option(column.getDetailsLabel(), column.id)),
  )
  search.oninput = () => table.setGlobalFilter(search.value)
  select.onchange = () => sortBy(table, select.value)
  reverse.onclick = () =>
    table.setSorting((old) => old.map(({ id, desc }) => ({ id, desc: !desc })))
  toggleAll.onclick = () => table.toggleAllDetailsExpanded()

  return () => {
    const [sort] = table.getState().sorting
    select.value = sort?.id ?? ''
    reverse.disabled = !sort
    reverse.ariaLabel = `${sort?.desc ? 'Descending' : 'Ascending'}: reverse the sort`
    setText(reverse, sort?.desc ? '↓' : '↑')

    toggleAll.disabled = !table.getCanSomeDetailsExpand()
    setText(toggleAll, table.getIsAllDetailsExpanded() ? 'Close all' : 'Open all')

    setChildren(document.querySelector('#pager')!, [
      el('span', { attributes: { role: 'status' } }, describePage(table)),
      ...getPageSteps(table).map(({ label, glyph, isDisabled, go }) => {
        const attributes = {
          type: 'button',
          class: 'button',
          'aria-label': label,
          'aria-disabled': isDisabled,
        }
        return el('button', { key: label, attributes, onClick: go }, glyph)
      }),
    ])
  }
}
