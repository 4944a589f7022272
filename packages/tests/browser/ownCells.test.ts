// A wrapper that renders its cells in its `<td>`, and never through the columns' `cell`.
import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { adapters } from '../harness/defineTable'
import { withRenderCell } from '../harness/markup'
import { mouse } from '../harness/mouse'
import { box, mountPeople } from '../harness/people'
import { makeData } from '../harness/tableF'

const IN_FORM = { html: '<form data-mount></form>' }

describe.each(adapters)("$name: the app's own cells", (ui) => {
  const { h } = ui
  function mountWrapper(renderCity, options) {
    const render = (cell) =>
      cell.column.id === 'city'
        ? renderCity(cell)
        : ui.flex(cell.column.columnDef.cell, cell.getContext())
    const renderRow = (row) => [
      h(
        'tr',
        { key: row.id, 'data-row': row.id },
        row
          .getVisibleCells()
          .map((cell) => h('td', { key: cell.id, 'data-id': cell.column.id }, render(cell))),
      ),
      withRenderCell(ui, ui.DetailsRow, { key: `${row.id} details`, row }, render),
    ]
    const body = (table) => h('tbody', null, table.getRowModel().rows.flatMap(renderRow))
    return mountPeople(ui, { parts: { body }, ...options })
  }

  test('keep their handlers in details, and focus follows them there and back', async () => {
    const onClick = vi.fn()
    const view = await mountWrapper(({ row }) =>
      h('button', { id: `edit-${row.id}`, onClick: () => onClick(row.id) }, 'Edit the city'),
    )
    view.one('#edit-2').focus()
    await view.resize(330)
    expect([view.openRows(), document.activeElement.id]).toEqual([['2'], 'edit-2'])
    await mouse.click(view.one('dd button'))
    await view.resize(900)
    expect([onClick.mock.calls, view.all('#edit-2').length, view.shown().at(-1)]).toEqual([
      [['2']],
      1,
      'city',
    ])
  })

  test('are measured, and not their raw values', async () => {
    const view = await mountWrapper(() => box(ui, 300), { width: 330 })
    await view.open()
    await view.resize(550)
    expect(view.shown()).not.toContain('city')
    await view.resize(700)
    expect(view.shown()).toContain('city')
  })

  test('stay mounted with keepMounted while a value beside them is edited', async () => {
    const onMount = vi.fn()
    const City = ui.stateful({ onMount, render: () => box(ui, 200) })
    const status = {
      cell: ({ row, getValue }) =>
        h('input', {
          size: 4,
          value: getValue(),
          [ui.onInput]: ({ target }) => {
            const { data } = view.table.options
            view.handle.update({
              data: data.with(row.index, { ...row.original, status: target.value }),
            })
          },
        }),
    }
    const view = await mountWrapper((cell) => ui.flex(City, cell.getContext()), {
      width: 400,
      columns: { status, city: { keepMounted: true, accessorKey: undefined, id: 'city' } },
    })
    onMount.mockClear()
    await mouse.click(view.one('input'))
    await commands.press('End', 'x', 'y')
    await view.step(() => document.activeElement.blur())
    await mouse.click(view.one('td[data-id=name]'))
    await view.paint()
    expect([view.table.options.data[0].status, onMount.mock.calls.length]).toEqual(['Activexy', 0])
  })

  test('are in a form once, and keep their values while their column is measured', async () => {
    const radio = (name, value) =>
      h('input', { key: value, type: 'radio', name, value, defaultChecked: value === 'air' })
    const view = await mountWrapper(
      ({ row }) =>
        h('div', { style: { width: '200px' } }, radio(row.id, 'sea'), radio(row.id, 'air')),
      { ...IN_FORM, data: makeData(2) },
    )
    const read = () => [...new FormData(view.host)].join(' ')
    await view.resize(400)
    expect([view.shown().at(-1), read()]).toEqual(['email', '0,air 1,air'])
    await view.step(() => view.table.remeasureColumns())
    expect([view.shown().at(-1), read()]).toEqual(['email', '0,air 1,air'])

    await view.open()
    await mouse.click(view.one('[value=sea]'))
    await view.step(() => view.table.remeasureColumns())
    await view.resize(900)
    expect(read()).toBe('0,sea 1,air')
  })
})

describe.each(adapters)('$name: a row with nothing to show', (ui) => {
  const { h } = ui

  test('brings no spare toggles, however many such rows come first', async () => {
    const view = await mountPeople(ui, {
      width: 330,
      data: makeData(14),
      initialState: { pagination: { pageIndex: 0, pageSize: 14 } },
      getRowCanExpandDetails: (row) => row.index > 11,
    })
    expect([view.toggles().length, view.all('[data-details-row]')]).toEqual([2, []])
  })

  test('keeps its fields in the form, and opens for one that is invalid', async () => {
    const cell = ({ row }) => h('input', { name: `city${row.id}`, required: row.id === '1' })
    const view = await mountPeople(ui, {
      ...IN_FORM,
      width: 330,
      data: makeData(2),
      columns: { city: { cell } },
      getRowCanExpandDetails: (row) => row.id === '0',
    })
    expect([view.toggles().length, ...new FormData(view.host).keys()]).toEqual([
      1,
      'city0',
      'city1',
    ])
    await view.step(() => view.host.requestSubmit())
    expect([view.openRows(), document.activeElement.name]).toEqual([['1'], 'city1'])
  })
})
