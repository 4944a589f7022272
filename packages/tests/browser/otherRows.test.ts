// The width chooses the columns. Other rows get the same ones, less any that they cannot fit.
import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { adapters } from '../harness/defineTable'
import { mouse } from '../harness/mouse'
import {
  LONG_NAME,
  makeOrders,
  mountOrders,
  orderColumns,
  widthOf,
  WRAPPING,
} from '../harness/orderList'
import { box, leaveSpare, mountPeople, PEOPLE } from '../harness/people'
import { makeData } from '../harness/tableF'

const FIXED = 'table { table-layout: fixed } body :is(th, td) { padding-inline: 16px }'
const WIDE = { amount: '$1,000,000,000,000,000,000.00' }

describe.each(adapters)('$name: on other rows', (ui) => {
  const { h } = ui

  test.each([
    ['a long name', { customer: LONG_NAME }, {}],
    ['a long name on one line', { customer: LONG_NAME }, { wrapLines: 1 }],
    ['a long amount', WIDE, {}],
  ])('page 1 has its columns again after a page with %s', async (_, first, options) => {
    const view = await mountOrders(ui, options)
    const before = view.shown()
    await view.update({ data: makeOrders(1, first) })
    expect(view.shown().length).toBeLessThan(before.length)
    expect(view.shown()).toContain('customer')
    await view.update({ data: makeOrders() })
    expect(view.shown()).toEqual(before)
  })

  test.each([
    ['paging', (table) => table.nextPage()],
    ['a sort', (table) => table.setSorting([{ id: 'order', desc: true }])],
    ['a search', (table) => table.setGlobalFilter('#101')],
  ])('no column is added by %s in the browser, until the app asks', async (_, act) => {
    const fresh = await mountOrders(ui, { data: makeOrders(1) })
    const view = await mountOrders(ui, { data: [...makeOrders(0, WIDE), ...makeOrders(1)] })
    await view.step(() => act(view.table))
    expect(view.shown()).toEqual(['order', 'customer'])
    await view.step(() => view.table.remeasureColumns())
    expect(view.shown()).toEqual(fresh.shown())
  })

  test('a table that first collapses on a page turn has a narrow toggle, as a fresh one has', async () => {
    const options = { width: 640, css: 'body :is(th, td) { padding-inline: 16px }' }
    const data = makeOrders(1, { address: 'Harbour Street, behind the old fish market' })
    const view = await mountOrders(ui, options)
    expect(view.toggles()).toEqual([])
    await view.update({ data })
    const fresh = await mountOrders(ui, { ...options, data })
    expect([view.shown(), widthOf(view, 'detailsToggle')]).toEqual([fresh.shown(), 40])
  })

  test.each([300, 400])(
    'padded controls that arrive late cost no column, at %i px',
    async (width) => {
      const select = { id: 'select', cell: () => h('input', { type: 'checkbox' }) }
      const css = 'body :is(th, td) { padding-inline: 24px }'
      const options = { width, css, columns: [select, ...orderColumns()] }
      const fresh = await mountOrders(ui, options)
      const view = await mountOrders(ui, { ...options, data: [] })
      await view.update({ data: makeOrders() })
      expect(view.shown()).toEqual(fresh.shown())
    },
  )

  test.each([
    ['rows that are open', { initialState: { detailsExpanded: true } }],
    ['a form', { html: '<form data-mount></form>' }],
  ])('a collapsed menu returns at its own width for late rows, in %s', async (_, options) => {
    const cell = () => h('button', { type: 'button', style: { width: '24px' } }, '…')
    const columns = [...orderColumns(), { id: 'menu', cell }]
    const fresh = await mountOrders(ui, { ...options, columns, css: FIXED })
    const view = await mountOrders(ui, { ...options, columns, css: FIXED, data: [] })
    await view.update({ data: makeOrders() })
    expect([view.shown(), widthOf(view, 'menu')]).toEqual([fresh.shown(), 40])
  })

  test('a folded column stays folded when a search finds nothing', async () => {
    const cell = ({ cell }) => h('div', null, cell.getValue(), h(ui.FoldedCells, { cell }))
    const columns = orderColumns({ customer: { cell }, amount: { collapseInto: 'customer' } })
    const view = await mountOrders(ui, { columns, data: makeOrders(0, WIDE) })
    expect(view.one('th[data-id=amount]')).toBe(null)
    await view.update({ data: [] })
    expect(view.one('th[data-id=amount]')).toBe(null)
  })

  test("columns return for a server's page whose titles are numbers", async () => {
    const columns = orderColumns({ order: { responsivePriority: 1 } })
    const view = await mountOrders(ui, { columns })
    await view.update({ data: makeOrders(2, WIDE) })
    expect(view.shown()).not.toContain('amount')
    await view.update({ data: makeOrders(1) })
    expect(view.shown()).toContain('amount')
  })

  test('a column keeps its width for as long as two lines do, and has the usual one after a turn', async () => {
    const view = await mountOrders(ui, { css: WRAPPING })
    const before = view.shown()
    const data = makeOrders(1).map((order) => ({ ...order, customer: 'Annabel Leeward' }))
    const fresh = await mountOrders(ui, { css: WRAPPING, data })
    expect(fresh.shown().length).toBeLessThan(before.length)
    await view.update({ data })
    expect(view.shown()).toEqual(before)
    await view.resize(900)
    await view.resize(343)
    expect(view.shown()).toEqual(fresh.shown())
  })

  test('a table that fits is untouched again after a page on which its names wrapped', async () => {
    const view = await mountOrders(ui, { width: 560, data: makeOrders(0, { customer: LONG_NAME }) })
    expect([view.shown().length, view.all('td[style]').length > 0]).toEqual([6, true])
    await view.update({ data: makeOrders(1) })
    expect(view.all('th[style], td[style]')).toEqual([])
  })

  test('a page turn mounts no cell of a collapsed column', async () => {
    const cell = vi.fn(({ getValue }) => getValue())
    const view = await mountOrders(ui, { columns: { address: { cell } } })
    cell.mockClear()
    await view.update({ data: makeOrders(1) })
    expect([view.shown().includes('address'), cell.mock.calls]).toEqual([false, []])
  })

  describe.each([
    ['no rows', [], (cell) => cell],
    [
      'placeholders',
      Array.from({ length: 10 }, () => ({})),
      (cell) => (context) => (context.row.original.order ? cell() : box(ui, 90)),
    ],
  ])('after %s', (_, data, whenLoaded) => {
    test.each([343, 260])('rows that arrive late find their controls, at %i px', async (width) => {
      const select = () => h('input', { type: 'checkbox' })
      const columns = [
        { id: 'select', cell: whenLoaded(select) },
        ...orderColumns(),
        { id: 'menu', header: 'More', cell: whenLoaded(() => h('button', null, '…')) },
      ]
      const fresh = await mountOrders(ui, { width, columns })
      const view = await mountOrders(ui, { width, columns, data })
      await view.update({ data: makeOrders() })
      expect(view.shown()).toEqual(fresh.shown())
      expect(view.shown()).toEqual(expect.arrayContaining(['select', 'customer', 'menu']))
    })
  })

  test.each([
    ['name', ['name', 'status', 'email']],
    ['city', ['name', 'status', 'city']],
  ])("a sort's arrow in %s takes another column, only while it shows", async (id, shown) => {
    const header = ({ column }) => `A long title${column.getIsSorted() ? ' ▲▲' : ''}`
    const view = await mountPeople(ui, { columns: { [id]: { header } } })
    await leaveSpare(view, 6)
    for (const desc of [false, true]) {
      await view.step(() => view.table.setSorting([{ id, desc }]))
      expect(view.shown()).toEqual(shown)
    }
    await view.step(() => view.table.setSorting([]))
    expect(view.shown()).toEqual(PEOPLE)
  })

  async function mountWithQuantity() {
    const data = makeData(6).map((row) => ({ ...row, status: '1' }))
    const save = (status) => view.handle.update({ data: data.with(0, { ...data[0], status }) })
    const field = ({ getValue }) =>
      h('input', { size: 4, value: getValue(), [ui.onInput]: (event) => save(event.target.value) })
    const total = ({ row }) => box(ui, 100 + 20 * row.original.status.length)
    const view = await mountPeople(ui, {
      data,
      columns: { status: { cell: field }, email: { accessorFn: (row) => row.status, cell: total } },
    })
    await leaveSpare(view, 6)
    return { view, save }
  }

  test.each([
    ['a click elsewhere', () => mouse.moveTo(1000, 600).then(mouse.down).then(mouse.up)],
    ["a phone keyboard's Done", () => document.activeElement.blur()],
  ])('an edit that is undone gives its column back, on %s', async (_, leave) => {
    const { view } = await mountWithQuantity()
    view.one('input').focus()
    await commands.press('End', '0', '0')
    await view.paint()
    expect(view.shown()).not.toContain('city')
    await commands.press('Backspace', 'Backspace')
    await leave()
    await view.paint()
    expect(view.shown()).toEqual(PEOPLE)
  })

  test('so does an edit that a button outside the table undoes, but not a live value', async () => {
    const { view, save } = await mountWithQuantity()
    await view.step(() => save('100'))
    await view.step(() => save('10'))
    await view.step(() => save('1'))
    expect(view.shown()).not.toContain('city')
    await view.step(() => save('100'))
    const undo = view.stage.appendChild(document.createElement('button'))
    undo.onclick = () => save('1')
    await view.step(() => undo.click())
    expect(view.shown()).toEqual(PEOPLE)
  })

  test.each(['onChange', 'onEnd'])(
    'a column that is dragged wider stays, in mode %s',
    async (mode) => {
      const header = ({ header }) =>
        h(
          'div',
          { [ui.name === 'React' ? 'onMouseDown' : 'onMousedown']: header.getResizeHandler() },
          'Drag',
        )
      const view = await mountOrders(ui, {
        width: 700,
        columns: orderColumns({ status: { header } }).slice(0, 5),
        columnResizeMode: mode,
        css: 'th { box-sizing: border-box } table { table-layout: fixed }',
        parts: {
          tableProps: (table) => ({ style: { width: `${table.getTotalSize()}px` } }),
          headerProps: (header) => ({ style: { width: `${header.getSize()}px` } }),
        },
      })
      const handle = view.one('th[data-id=status] div')
      await mouse.hover(handle)
      await mouse.down()
      const { x, width } = handle.getBoundingClientRect()
      for (const by of [30, 60, 90]) {
        await mouse.moveTo(x + width / 2 + by, 500)
        await view.paint()
      }
      await mouse.up()
      await view.paint()
      expect([view.shown(), handle.isConnected]).toEqual([['order', 'customer', 'status'], true])
      await view.update({ data: makeOrders(1) })
      expect(view.shown()).toContain('status')
    },
  )
})
