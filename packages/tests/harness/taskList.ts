// A task list as design systems draw it. It declares no priorities.
import { mountPeople } from './people'
import { makeData } from './tableF'

const TITLE =
  'Work out why the nightly export takes twice as long on the first Monday of each month'

export const TASK_CSS = `
  * { box-sizing: border-box } body { line-height: 20px }
  th, td { padding: 0 } [data-id] { padding: 8px }
  .line { display: flex; gap: 8px } .badge { border: 1px solid; padding: 0 6px }
  .cut { max-width: 500px; overflow: hidden; text-overflow: ellipsis }
  .icon-button { display: grid; place-items: center; width: 24px; height: 24px; padding: 0 }`

export function createTaskColumns(ui, changes = {}) {
  const { h } = ui
  const classed = (name, props) => ({ [ui.classProp]: name, ...props })
  const icon = () => h('svg', { width: 16, height: 16 })
  const columns = [
    {
      id: 'select',
      size: 40,
      cell: () => h('input', { type: 'checkbox', 'aria-label': 'Select', style: { margin: 0 } }),
    },
    { id: 'key', header: 'Task', accessorFn: (_, i) => `JOB-410${i}` },
    {
      id: 'title',
      header: 'Title',
      accessorFn: () => TITLE,
      cell: ({ getValue }) =>
        h(
          'div',
          classed('line'),
          h('span', classed('badge'), 'Bug'),
          h('span', classed('cut'), getValue()),
        ),
    },
    {
      id: 'status',
      header: 'Status',
      accessorKey: 'status',
      cell: ({ getValue }) =>
        h(
          'div',
          classed('line', { style: { alignItems: 'center' } }),
          icon(),
          h('span', null, getValue()),
        ),
    },
    { id: 'city', header: 'City', accessorKey: 'city' },
    {
      id: 'menu',
      size: 40,
      cell: () => h('button', classed('icon-button', { 'aria-label': 'Menu' }), icon()),
    },
  ]
  return columns.map((column) => ({ ...column, ...changes[column.id] }))
}

/** With `isSized`, every cell has `width: column.getSize()`. */
export function mountTasks(ui, { changes, isSized, css = '', ...options } = {}) {
  const sizes =
    '[data-id] { width: 150px } :is([data-id=select], [data-id=menu], [data-id=detailsToggle]) { width: 40px }'
  return mountPeople(ui, {
    data: makeData(6),
    columns: createTaskColumns(ui, changes),
    css: TASK_CSS + (isSized ? sizes : '') + css,
    ...options,
  })
}
