import { renderTable } from './markup'
import { react } from './react'
import { dataColumns, makeData } from './tableF'
import { vue } from './vue'

export const adapters = [react, vue]

/**
 * Table F in a container, unless told otherwise. `parts` adjusts the markup, `render` replaces it,
 * `setup` goes to the adapter's harness, and the rest are table options.
 */
export function defineTable(ui, { parts, render, setup, toggle = true, ...options } = {}) {
  const columns = [
    ...(toggle && !setup?.plain ? [ui.detailsToggleColumn()] : []),
    ...(options.columns ?? dataColumns()),
  ]
  return ui.define(
    { data: makeData(), ...options, columns },
    render ??
      ((table, ref) => ui.h('div', { ref, 'data-container': '' }, renderTable(ui, table, parts))),
    setup,
  )
}

/** What a user sees of the first table in `host`. */
export function inspect(host) {
  const all = (selector) => [...host.querySelectorAll(selector)]
  return {
    host,
    all,
    one: (selector) => host.querySelector(selector),
    /** The ids of the columns in the grid, without the toggle's. */
    shown: () =>
      [...host.querySelector('[data-row]').children]
        .map((cell) => cell.dataset.id)
        .filter((id) => id !== 'detailsToggle'),
    toggles: () => all('[data-details-toggle]'),
    openRows: () => all('[data-details-panel]').map((panel) => panel.dataset.detailsPanel),
    /** Label and text of each entry in the first open details. */
    details: () =>
      [...host.querySelector('[data-details-panel]').querySelectorAll('dt')].map((label) => [
        label.textContent,
        label.nextElementSibling.textContent,
      ]),
  }
}
