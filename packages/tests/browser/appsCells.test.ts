// We restyle as little of the app as we can, and never so that something else moves or is hidden.
import { describe, expect, test, vi } from 'vitest'
import { adapters } from '../harness/defineTable'
import {
  linesOf,
  LONG_NAME,
  makeOrders,
  mountOrders,
  orderColumns,
  widthOf,
  WRAPPING,
} from '../harness/orderList'

const FIXED = 'table { table-layout: fixed }'
const BORDER_BOX = '* { box-sizing: border-box }'
const CUT = { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' }

const edges = (view, id) => view.one(`td[data-id=${id}]`).getBoundingClientRect()
const findSpilling = (view) =>
  view
    .all('th, td')
    .filter((cell) => cell.scrollWidth > cell.clientWidth)
    .map((cell) => cell.dataset.id)

describe.each(adapters)("$name: the app's cells", (ui) => {
  const { h } = ui
  const select = {
    id: 'select',
    cell: () => h('input', { type: 'checkbox', style: { margin: 0, width: '13px' } }),
  }
  const rest = (changes) => orderColumns(changes).slice(1)

  test.each([
    ['a width', 'width: 68px', 'ltr'],
    ['padding', 'padding-inline: 27.5px', 'ltr'],
    ['a width, right to left', 'width: 68px', 'rtl'],
  ])('checkboxes keep %s that a sticky column is placed by', async (_, size, direction) => {
    const css = `${BORDER_BOX} main { direction: ${direction} }
      table [data-id=select] { position: sticky; inset-inline-start: 0; ${size} }
      [data-id=customer] { position: sticky; inset-inline-start: 68px } div { overflow-x: auto }`
    const columns = [select, ...rest(), ui.detailsToggleColumn()]
    const view = await mountOrders(ui, { css, columns, toggle: false })
    const [name, amount] = [edges(view, 'customer'), edges(view, 'amount')]
    expect(widthOf(view, 'select')).toBeCloseTo(68, 0)
    expect(direction === 'ltr' ? name.right - amount.left : amount.right - name.left).toBeCloseTo(0)
  })

  test.each([
    ['a width', '[data-id=edit] { width: 140px }'],
    ['no width', ''],
  ])(
    'in a fixed layout, a pencil with %s has room to turn into Save and Cancel',
    async (_, css) => {
      const cell = ({ table, row }) =>
        table.options.meta === row.id
          ? h('span', null, h('button', null, 'Save'), h('button', null, 'Cancel'))
          : h('button', { 'aria-label': 'Edit' }, h('svg', { width: 16, height: 16 }))
      const columns = [...rest(), { id: 'edit', cell }]
      const view = await mountOrders(ui, { css: FIXED + BORDER_BOX + css, columns, meta: '' })
      const before = view.shown()
      if (css) expect(widthOf(view, 'edit')).toBeGreaterThanOrEqual(140)
      await view.update({ meta: '1' })
      expect([view.shown().at(-1), findSpilling(view)]).toEqual(['edit', []])
      await view.update({ meta: '' })
      expect(view.shown()).toEqual(before)
    },
  )

  describe.each([
    ['a fixed layout', FIXED, 'max-width'],
    ['an automatic layout', '', 'min-width'],
  ])('in %s with a width in pixels', (_, layout, limit) => {
    test.each([
      ['text', {}],
      ['text with a responsiveWidth', { responsiveWidth: 160 }],
      ['cut text', { cell: ({ getValue }) => h('div', { style: CUT }, getValue()) }],
    ])('a name of %s gives up its 400 px before the table scrolls', async (_, changes) => {
      const view = await mountOrders(ui, {
        css: `${layout} ${BORDER_BOX} [data-id] { width: 150px; ${limit}: 150px }
          table [data-id=customer] { width: 400px; ${limit}: 400px }
          table [data-id=detailsToggle] { width: 40px; ${limit}: 40px }`,
        data: makeOrders(0, { customer: `${LONG_NAME} of Villanueva de la Serena` }),
        columns: rest({ customer: { size: 400, ...changes } }),
        parts: { tableProps: (table) => ({ style: { width: `${table.getTotalSize()}px` } }) },
      })
      expect([view.shown(), findSpilling(view)]).toEqual([['customer'], []])
      await view.resize(1300)
      expect(widthOf(view, 'customer')).toBeGreaterThanOrEqual(400)
    })
  })

  test('a cut name in a box of a pixel width stays in its cell', async () => {
    const cell = ({ getValue }) => h('div', { style: { ...CUT, width: '260px' } }, getValue())
    const data = makeOrders(0, { customer: `${LONG_NAME} of Villanueva` })
    const view = await mountOrders(ui, { width: 260, data, columns: rest({ customer: { cell } }) })
    expect([view.shown(), findSpilling(view)]).toEqual([['customer'], []])
  })

  test('a name in a badge breaks before the table scrolls', async () => {
    const badge = { display: 'inline-flex', whiteSpace: 'nowrap', padding: '0 8px' }
    const cell = ({ getValue }) =>
      h(
        'div',
        null,
        h('a', { style: badge }, getValue()),
        h('div', null, `Created by ${LONG_NAME} in May`),
      )
    const data = makeOrders(0, { customer: 'homeassistant.internal.office.example.net' })
    const columns = rest({ customer: { cell, responsivePriority: 1 } })
    const view = await mountOrders(ui, { width: 280, css: WRAPPING, data, columns })
    expect([view.shown(), findSpilling(view)]).toEqual([['customer'], []])
  })

  test("the toggle's column is narrow inside the app's padded box", async () => {
    const body = (table) =>
      h(
        'tbody',
        null,
        table.getRowModel().rows.map((row) =>
          h(
            'tr',
            { key: row.id, 'data-row': row.id },
            row
              .getVisibleCells()
              .map((cell) =>
                h(
                  'td',
                  { key: cell.id, 'data-id': cell.column.id },
                  h('div', null, ui.flex(cell.column.columnDef.cell, cell.getContext())),
                ),
              ),
          ),
        ),
      )
    const css = 'table td { padding: 0 } td > div, table th { padding: 4px 24px }'
    const view = await mountOrders(ui, { css, parts: { body } })
    expect(widthOf(view, 'detailsToggle')).toBe(40)
  })

  test('pictures that load at the size that they had are no reason to measure', async () => {
    const toSource = (id) =>
      URL.createObjectURL(
        new Blob([`<svg xmlns="http://www.w3.org/2000/svg" id="${id}"/>`], {
          type: 'image/svg+xml',
        }),
      )
    const cell = ({ row, getValue }) =>
      h('span', null, h('img', { src: row.original.photo, width: 16, height: 16 }), getValue())
    const withPhotos = (page) =>
      makeOrders(page).map((it, i) => ({ ...it, photo: toSource(`p${i}`) }))
    const view = await mountOrders(ui, {
      data: withPhotos(0),
      columns: rest({ customer: { cell } }),
    })
    const setStyle = vi.spyOn(view.one('table').style, 'setProperty')
    await view.update({ data: withPhotos(1) })
    await Promise.all(view.all('img').map((picture) => picture.decode()))
    await view.paint()
    expect(setStyle.mock.calls).toEqual([])
  })

  const withPicture = (text) =>
    h(
      'div',
      { style: { display: 'flex', gap: '8px', alignItems: 'center' } },
      h('div', { 'data-picture': '', style: { width: '32px', height: '32px' } }, 'AL'),
      text,
    )

  test.each([FIXED, ''])('a cut name under a percentage gets 120 px, with "%s"', async (css) => {
    const cell = ({ row }) => withPicture(h('span', { style: CUT }, row.original.customer))
    const data = makeOrders().map((order, i) => ({ ...order, customer: `${LONG_NAME} ${i}` }))
    const columns = [{ id: 'product', responsivePriority: 1, cell }, ...rest().slice(1)]
    const view = await mountOrders(ui, { css: `${css} th { width: 20% }`, data, columns })
    for (const width of [343, 375, 480, 600]) {
      await view.resize(width)
      expect(widthOf(view, 'product')).toBeGreaterThanOrEqual(120)
    }
  })

  test.each([
    ['wrap', (name) => h('span', null, name)],
    ['wrap as bare text', (name) => name],
    ['be cut', (name) => h('span', { style: CUT }, name)],
  ])('an avatar keeps its size when we make the name beside it %s', async (_, render) => {
    const cell = ({ getValue }) => withPicture(render(getValue()))
    const data = makeOrders(0, { customer: LONG_NAME })
    const view = await mountOrders(ui, { width: 260, data, columns: rest({ customer: { cell } }) })
    expect(widthOf(view, 'customer')).toBeLessThan(240)
    expect(view.one('[data-picture]').getBoundingClientRect().width).toBe(32)
  })

  test('so does one whose name a fixed layout narrows only as others are widened', async () => {
    const cell = ({ getValue }) => withPicture(h('span', null, getValue()))
    const data = makeOrders(0, { customer: 'Annabel Leeward', address: LONG_NAME })
    const columns = rest({ customer: { cell } })
    const view = await mountOrders(ui, { width: 830, css: FIXED, data, columns })
    expect([view.shown().length, widthOf(view, 'customer') < 160]).toEqual([5, true])
    expect(view.one('[data-picture]').getBoundingClientRect().width).toBe(32)
  })

  test('where every column would fit only if we cut one, a column leaves, and the text can be read', async () => {
    const cell = ({ getValue }) => h('div', { style: CUT }, getValue())
    const columns = rest({ customer: { cell } }).slice(0, 3)
    const data = makeOrders(0, { customer: `${LONG_NAME} of Villanueva` })
    const view = await mountOrders(ui, { width: 410, data, columns })
    const text = view.one('td[data-id=customer] div')
    expect(view.shown()).toEqual(['customer', 'amount'])
    await view.open()
    expect(text.scrollWidth).toBe(text.clientWidth)
  })

  test('text that the app cuts by itself costs no column', async () => {
    const cell = ({ getValue }) =>
      h(
        'div',
        { style: { display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)' } },
        h('div', { style: CUT }, getValue()),
      )
    const columns = rest({ customer: { cell } }).slice(0, 3)
    const data = makeOrders(0, { customer: `${LONG_NAME} of Villanueva` })
    const view = await mountOrders(ui, { width: 410, data, columns })
    expect(view.shown()).toEqual(['customer', 'amount', 'status'])
  })

  test.each([343, 480, 620])(
    'no value spills under groups in a fixed layout, at %i px',
    async (width) => {
      const [order, customer, amount, ...others] = orderColumns()
      const columns = [
        { id: 'who', header: 'Who', columns: [order, customer] },
        { id: 'what', header: 'What', columns: [amount, ...others] },
      ]
      const data = makeOrders(0, { customer: 'Annabel Leeward' })
      const view = await mountOrders(ui, { width, css: FIXED, data, columns })
      expect([findSpilling(view), Math.max(...linesOf(view, 'amount'))]).toEqual([[], 1])
      await view.update({ data: makeOrders(1) })
      expect(findSpilling(view)).toEqual([])
      await view.resize(1300)
      expect(view.all('table[style*=layout], th[style]')).toEqual([])
    },
  )
})
