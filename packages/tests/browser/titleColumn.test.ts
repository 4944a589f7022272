// The column that names a row, and the controls beside it.
import { describe, expect, test } from 'vitest'
import { END, pinning, START } from '#version'
import { adapters } from '../harness/defineTable'
import { renderCell } from '../harness/markup'
import { mountTasks } from '../harness/taskList'
import {
  countLines,
  LONG_NAME,
  makeOrders,
  mountOrders,
  orderColumns,
  widthOf,
  WRAPPING,
} from '../harness/orderList'

const TITLE = 'Replace the bearings of the second conveyor in hall B'

describe.each(adapters)('$name: the column that names a row', (ui) => {
  const { h } = ui
  const menu = {
    id: 'menu',
    cell: () => h('button', { style: { width: '24px', height: '24px', padding: 0 } }, '…'),
  }
  const wide = () => h('div', { style: { width: '200px' } }, '1')

  test.each([
    ['a number', (_, i) => i + 1],
    ["a picture's address", () => '/p.svg'],
  ])('is the name, after %s', async (_, accessorFn) => {
    const columns = [{ id: 'first', accessorFn, cell: wide }, ...orderColumns().slice(1)]
    const view = await mountOrders(ui, { width: 280, columns })
    expect([view.shown(), view.toggles()[0].ariaLabel]).toEqual([
      ['customer'],
      'Details for Ann Lee',
    ])
  })

  test('is found when the rows arrive', async () => {
    const view = await mountOrders(ui, { width: 280, columns: { order: { cell: wide } }, data: [] })
    await view.update({ data: makeOrders() })
    expect(view.shown()).toEqual(['customer'])
  })

  test('is any column with priority 1', async () => {
    const columns = { order: { cell: wide, responsivePriority: 1 } }
    const view = await mountOrders(ui, { width: 280, columns })
    expect([view.shown(), view.toggles()[0].ariaLabel]).toEqual([['order'], 'Details for #1000'])
  })

  test.each([
    ['a nowrap button of fixed height', TITLE],
    ['one long word', TITLE.replaceAll(' ', '_')],
  ])('wraps before the table scrolls, and is whole, as %s', async (_, customer) => {
    const style = {
      display: 'inline-flex',
      alignItems: 'center',
      height: '32px',
      whiteSpace: 'nowrap',
    }
    const cell = ({ getValue }) => h('button', { style }, getValue())
    const data = makeOrders().map((order, i) => (i < 9 ? { ...order, customer } : order))
    const columns = [...orderColumns({ customer: { cell, enableHiding: false } }).slice(1), menu]
    const view = await mountOrders(ui, { width: 280, data, columns })
    const [long, short] = [0, 9].map((i) => view.all('[data-id=customer] button')[i])
    expect(view.shown()).toEqual(['customer', 'menu'])
    expect([countLines(long) > 1, long.scrollHeight <= long.clientHeight]).toEqual([true, true])
    expect(short.offsetHeight).toBe(32)
  })

  test.each([10, 80])('fits by its longest word and its min-width, in %i rows', async (count) => {
    const word = 'Wolfeschlegelsteinhausen'
    const records = (names) =>
      Array.from({ length: count }, (_, i) => ({
        ...makeOrders()[i % 10],
        ...(names[i] && { customer: names[i] }),
      }))
    const view = await mountOrders(ui, {
      columns: orderColumns().slice(1),
      data: records([word, `${'a '.repeat(14)}a`, `${'b '.repeat(14)}b`]),
      initialState: { pagination: { pageIndex: 0, pageSize: count } },
    })
    // Each paint fails if the table overflows.
    await view.resize(190)
    expect([view.shown(), countLines(view.one('td[data-id=customer]'))]).toEqual([['customer'], 2])

    const withMinWidth = await mountOrders(ui, {
      columns: orderColumns().slice(1),
      css: 'td[data-id=customer] { min-width: 250px }',
    })
    expect(withMinWidth.shown()).toEqual(['customer'])
  })

  test.each([
    ['its responsiveWidth', { changes: { title: { responsiveWidth: 600 } } }],
    ['wrapWidth', { wrapWidth: 2000 }],
  ])('is cut before the table scrolls, however generous %s is', async (_, options) => {
    const view = await mountTasks(ui, { width: 358, ...options })
    const text = view.one('.cut')
    expect([view.shown(), text.scrollWidth > text.clientWidth]).toEqual([
      ['select', 'title', 'menu'],
      true,
    ])
  })

  const CUT = { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' }
  const cutCell = ({ getValue }) => h('div', { style: CUT }, getValue())

  test('is cut before a fixed layout scrolls', async () => {
    const view = await mountOrders(ui, {
      width: 260,
      css: 'table { table-layout: fixed }',
      data: makeOrders(0, { customer: TITLE }),
      columns: [...orderColumns({ customer: { cell: cutCell } }).slice(1), menu],
    })
    expect([view.shown(), widthOf(view, 'customer')]).toEqual([['customer', 'menu'], 180])
  })

  test('wraps though a value that has folded under it has an ellipsis', async () => {
    const cell = ({ cell }) => h('div', null, cell.getValue(), h(ui.FoldedCells, { cell }))
    const columns = { customer: { cell }, placed: { cell: cutCell, collapseInto: 'customer' } }
    const view = await mountOrders(ui, { columns })
    const data = makeOrders(1, { customer: LONG_NAME })
    await view.update({ data })
    expect(view.shown()).toEqual((await mountOrders(ui, { columns, data })).shown())
  })

  test('does not count what has folded under it among its wrapLines', async () => {
    const cell = ({ cell }) => h('div', null, cell.getValue(), h(ui.FoldedCells, { cell }))
    const columns = { customer: { cell }, address: { collapseInto: 'customer' } }
    const options = { width: 275, css: WRAPPING, wrapLines: 2, columns }
    const view = await mountOrders(ui, options)
    const data = makeOrders(1, { customer: 'Annabel Leeward', address: TITLE })
    await view.update({ data })
    expect(view.shown()).toEqual((await mountOrders(ui, { ...options, data })).shown())
  })

  test('is whole in an open row when we cut it, and the controls stay put', async () => {
    const cut = { maxWidth: '500px', overflow: 'hidden', textOverflow: 'ellipsis' }
    const cell = ({ getValue }) =>
      h(
        'div',
        { style: { display: 'flex', gap: '8px', alignItems: 'center' } },
        h('svg', { width: 40, height: 40, style: { flex: 'none' } }),
        h('span', { style: cut }, getValue()),
      )
    const data = makeOrders(0, { customer: `${'annabel.leeward.'.repeat(4)}@example.com` })
    const select = { id: 'select', cell: () => h('input', { type: 'checkbox' }) }
    const columns = [select, ...orderColumns({ customer: { cell } }).slice(1)]
    const view = await mountOrders(ui, { data, columns })
    const email = view.one('td[data-id=customer] span')
    const readTops = () =>
      [view.toggles()[0], view.one('input')].map((it) => Math.round(it.getBoundingClientRect().top))
    const [tops, shown] = [readTops(), view.shown()]
    expect(email.scrollWidth).toBeGreaterThan(email.clientWidth)
    await view.open()
    expect([email.scrollWidth - email.clientWidth, readTops(), view.shown()]).toEqual([
      0,
      tops,
      shown,
    ])
    await view.open()
    expect([email.scrollWidth > email.clientWidth, readTops()]).toEqual([true, tops])
  })

  /** Every cell has its column's size, as `names` say. */
  function withSizes(names) {
    const toStyle = (column) => Object.fromEntries(names.map((it) => [it, `${column.getSize()}px`]))
    const row = (record) =>
      h(
        'tr',
        { key: record.id, 'data-row': record.id },
        record.getVisibleCells().map((cell) => {
          const { props, children = props.children } = renderCell(ui, cell)
          const style = toStyle(cell.column)
          return h('td', { key: cell.id, 'data-id': cell.column.id, style }, children)
        }),
      )
    return {
      headerProps: ({ column }) => ({ style: toStyle(column) }),
      body: (table) => h('tbody', null, table.getRowModel().rows.map(row)),
    }
  }

  test.each([
    ['a width', ['width'], {}],
    ['a min-width', ['width', 'minWidth'], {}],
    ['no width in a fixed layout', [], { css: 'table { table-layout: fixed }' }],
    ['a width and a pin', ['width'], { initialState: { columnPinning: pinning([], ['menu']) } }],
    ['16 px of padding', [], { css: 'table :is(th, td) { padding: 16px }' }],
  ])('has the room of controls with %s, while columns are collapsed', async (_, names, options) => {
    const setup = { ...options, columns: [...orderColumns(), menu], parts: withSizes(names) }
    const view = await mountOrders(ui, { ...setup, width: 341 })
    expect(widthOf(view, 'menu')).toBeLessThanOrEqual(41)
    expect(widthOf(view, 'detailsToggle')).toBeLessThanOrEqual(41)
    const plain = await mountOrders(ui, { ...setup, width: 1300, setup: { plain: true } })
    await view.resize(1300)
    expect(widthOf(view, 'menu')).toBe(widthOf(plain, 'menu'))
  })

  test.each([START, END])(
    'a control keeps its size if a column pinned %s is placed by it',
    async (side) => {
      const columnPinning =
        side === START ? pinning(['menu', 'customer']) : pinning([], ['customer', 'menu'])
      const view = await mountOrders(ui, {
        width: 500,
        columns: [...orderColumns(), menu],
        parts: withSizes(['width', 'minWidth']),
        initialState: { columnPinning },
      })
      expect(widthOf(view, 'menu')).toBeGreaterThanOrEqual(150)
    },
  )
})
