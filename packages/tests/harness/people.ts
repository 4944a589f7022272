// The table that apps have: six rows of name, status, email and city, in 14 px text on one line.
import { mount } from './mountInPage'
import { makeData } from './tableF'

export const PEOPLE = ['name', 'status', 'email', 'city']
export const PEOPLE_CSS = 'body { font: 14px Arial, sans-serif } th, td { white-space: nowrap }'

/** The columns, with `changes` by id. */
export const peopleColumns = (changes = {}) =>
  PEOPLE.map((id, i) => ({
    accessorKey: id,
    header: id[0].toUpperCase() + id.slice(1),
    responsivePriority: i + 1,
    ...changes[id],
  }))

export const mountPeople = (ui, { columns = {}, css = '', ...options } = {}) =>
  mount(ui, {
    data: makeData(6),
    columns: Array.isArray(columns) ? columns : peopleColumns(columns),
    css: PEOPLE_CSS + css,
    ...options,
  })

/** Narrows the stage until all that is in the grid has just `spare` pixels to spare. */
export async function leaveSpare(view, spare) {
  const probe = view.one('table').cloneNode(true)
  probe.style.cssText = 'width: max-content'
  view.stage.append(probe)
  const { width } = probe.getBoundingClientRect()
  probe.remove()
  await view.resize(Math.ceil(width) + spare)
}

/** A box of a fixed width. */
export const box = (ui, width, text = '') =>
  ui.h('div', { style: { width: `${width}px`, minHeight: '1em' } }, text)
