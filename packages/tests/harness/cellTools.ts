import { createPortal } from 'react-dom'
import { Teleport, h as vueH } from 'vue'
import { mountPeople } from './people'
import { collapsedIds } from './tableF'

/** For tests of one cell that has state: `local` gives it some, and `mountWith` puts it in a table. */
export function cellTools(ui) {
  const local = (initial, render) => ui.stateful({ initial: () => initial, render })
  const portal = (content, target = document.body) =>
    ui.name === 'React' ? createPortal(content, target) : vueH(Teleport, { to: target }, content)

  /** The column in question is the last, and leaves at 380 px unless it is held. */
  async function mountWith(cell, { column, ...options } = {}) {
    const view = await mountPeople(ui, {
      css: 'td :is(input, textarea):not([type=checkbox]) { width: 150px }',
      columns: { city: { cell, ...column } },
      ...options,
    })
    const change = (index, changes) => {
      const { data } = view.table.options
      view.handle.update({ data: data.with(index, { ...data[index], ...changes }) })
    }
    return Object.assign(view, {
      change,
      inCell: (selector) => view.one(`:is([data-id=city], [data-details-cell=city]) ${selector}`),
      async turn() {
        await view.resize(380)
        return collapsedIds(view.table)
      },
    })
  }

  return { local, portal, mountWith }
}
