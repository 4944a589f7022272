import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { adapters } from '../harness/defineTable'
import { renderTable } from '../harness/markup'
import { mount } from '../harness/mountInPage'
import { mountOrders } from '../harness/orderList'
import { dataColumns, makeData } from '../harness/tableF'

const focused = () => document.activeElement
const placeOf = (element) =>
  element.closest('[data-details-panel]') ? 'details' : element.closest('table') ? 'grid' : 'page'

describe.each(adapters)('$name: focus', (ui) => {
  const { h } = ui

  test('a toggle that goes hands its focus to the row, and not to a text field in it', async () => {
    const view = await mountOrders(ui, { columns: { placed: { cell: () => h('input') } } })
    view.toggles()[0].focus()
    await view.resize(900)
    expect(document.activeElement).toBe(view.one('[data-row]'))
    await view.resize(343)
    expect(view.shown()).not.toContain('placed')
  })

  /** Notes are a button and an input that writes to `data` on each key. */
  async function mountEditable({ measured = false, ...options } = {}) {
    const cell = ({ row, getValue, table }) => {
      const onInput = ({ target }) =>
        view.handle.update({
          data: table.options.data.map((old, i) =>
            i === row.index ? { ...old, notes: target.value } : old,
          ),
        })
      return h(
        'span',
        { style: { whiteSpace: 'nowrap' } },
        h('button', { name: `clear${row.index}` }, 'x'),
        h('input', { name: `notes${row.index}`, value: getValue(), [ui.onInput]: onInput }),
      )
    }
    const view = await mount(ui, {
      columns: dataColumns({ notes: { cell } }, { measured }),
      ...options,
    })
    return view
  }

  test('and text are kept while typing in details, through measuring and a change of height', async () => {
    const view = await mountEditable({ width: 500, measured: true })
    await view.open(1)
    const input = view.one('[name=notes1]')
    input.focus()
    await commands.press('End', ...' typed')
    await view.step(() => (view.stage.style.height = '90px'))
    await view.resize(501)
    await commands.press('.')
    expect([focused() === input, input.value, view.table.options.data[1].notes]).toEqual([
      true,
      'Note 1 typed.',
      'Note 1 typed.',
    ])
  })

  test.each([
    ['a toggle column', {}],
    ['no toggle', { toggle: false }],
    ['details always open', { detailsMode: 'always' }],
    ['cards', { stackBelow: 750 }],
    ['measured widths', { measured: true }],
  ])(
    'follows a button into details and back, while a caret stays put, given %s',
    async (_, options) => {
      const view = await mountEditable(options)
      view.one('[name=clear1]').focus()
      await view.resize(550)
      expect([focused().name, placeOf(focused())]).toEqual(['clear1', 'details'])
      await view.resize(900)
      expect([focused().name, placeOf(focused())]).toEqual(['clear1', 'grid'])

      const input = view.one('[name=notes1]')
      input.focus()
      input.setSelectionRange(2, 4)
      await view.resize(550)
      expect([focused(), placeOf(input), input.selectionStart, input.selectionEnd]).toEqual([
        input,
        'grid',
        2,
        4,
      ])
    },
  )

  test('follows a cell that hiding another column brings back', async () => {
    const view = await mountEditable({ width: 700 })
    await view.open()
    view.one('[name=clear0]').focus()
    await view.step(() => view.table.getColumn('email').toggleVisibility(false))
    expect([focused().name, placeOf(focused())]).toEqual(['clear0', 'grid'])
  })

  test('waits on the toggle for state that is controlled from afar', async () => {
    const onDetailsExpandedChange = vi.fn()
    const view = await mountEditable({ state: { detailsExpanded: {} }, onDetailsExpandedChange })
    view.one('[name=clear2]').focus()
    await view.resize(700)
    expect([focused() === view.toggles()[2], onDetailsExpandedChange.mock.calls.length]).toEqual([
      true,
      1,
    ])
    await view.update({ state: { detailsExpanded: { 2: true } } })
    expect([focused().name, placeOf(focused())]).toEqual(['clear2', 'details'])
  })

  test('follows a cell into a dialog and back', async () => {
    const show = (dialog) =>
      void queueMicrotask(() => dialog?.isConnected && !dialog.open && dialog.showModal())
    const render = (table, ref) => {
      const row = table.getRowModel().rows.find((each) => each.getIsDetailsExpanded())
      return h(
        'div',
        { ref },
        renderTable(ui, table, { details: () => null }),
        row &&
          h('dialog', { ref: show, ...row.getDetailsPanelProps() }, h(ui.DetailsList, { row })),
      )
    }
    const view = await mountEditable({ render, detailsMode: 'single' })
    view.one('[name=clear1]').focus()
    await view.resize(700)
    expect([focused().name, placeOf(focused())]).toEqual(['clear1', 'details'])
    await view.resize(900)
    expect([focused().name, placeOf(focused())]).toEqual(['clear1', 'grid'])
  })

  test('stays in its row when the toggle disappears', async () => {
    const html = '<div data-mount></div><input aria-label="After">'
    const view = await mount(ui, { width: 700, html })
    view.toggles()[1].focus()
    await view.resize(900)
    expect(focused().dataset.row).toBe('1')
    await commands.press('Tab')
    expect([focused().ariaLabel, view.all('[tabindex]')]).toEqual(['After', []])
  })

  test('returns to the toggle when its details close', async () => {
    const view = await mountEditable({ width: 700 })
    await view.open(1)
    view.one('[name=notes1]').focus()
    await view.step(() => view.table.toggleAllDetailsExpanded(false))
    expect(focused()).toBe(view.toggles()[1])
  })

  test('stays in the header when a sort button collapses', async () => {
    const header = ({ column }) => h('button', { name: column.id }, 'Sort')
    const view = await mount(ui, { columns: dataColumns({ name: { header }, notes: { header } }) })
    view.one('[name=notes]').focus()
    await view.resize(700)
    expect([focused().name, view.openRows()]).toEqual(['name', []])
  })

  test('is left alone once the user has moved on', async () => {
    const view = await mountEditable()
    view.one('[name=notes1]').focus()
    await view.step(() => focused().blur())
    await view.resize(700)
    expect([placeOf(focused()), view.openRows()]).toEqual(['page', []])
  })

  test('a ticked radio is never in two places, so it stays ticked', async () => {
    const cell = ({ row }) =>
      h('input', { type: 'radio', name: 'pick', id: `pick${row.index}`, style: { width: '300px' } })
    const view = await mount(ui, {
      width: 500,
      columns: dataColumns({ notes: { cell } }, { measured: true }),
    })
    await view.open()
    const radio = view.one('#pick0')
    radio.click()
    const counts = new Set()
    new MutationObserver(() => counts.add(view.all('#pick0').length)).observe(view.host, {
      subtree: true,
      childList: true,
    })
    await view.update({ data: makeData() })
    await view.resize(510)
    await view.step(() => view.table.remeasureColumns())
    expect([radio.isConnected, radio.checked]).toEqual([true, true])
    for (const width of [1000, 500]) {
      await view.resize(width)
      counts.add(view.all('#pick0').length)
    }
    expect([...counts]).toEqual([1])
  })
})
