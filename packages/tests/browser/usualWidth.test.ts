import { describe, expect, test, vi } from 'vitest'
import { adapters } from '../harness/defineTable'
import {
  countLines,
  linesOf,
  LONG_NAME,
  makeOrders,
  mountOrders,
  WRAPPING,
} from '../harness/orderList'

const ONE_LONG = makeOrders(0, { customer: LONG_NAME })

describe.each(adapters)('$name: the usual width', (ui) => {
  const { h } = ui
  const flex = (...children) => h('div', { style: { display: 'flex', gap: '8px' } }, ...children)
  const icon = () => h('svg', { width: 16, height: 16, style: { flex: 'none' } })

  test.each([
    ['text that may wrap', WRAPPING],
    ['nowrap', ''],
    ['a fixed layout', 'table { table-layout: fixed }'],
    ['right-to-left text', 'main { direction: rtl }'],
    ['a scaled ancestor', 'main { transform: scale(0.7) }'],
  ])('a rare long name wraps before a column leaves, under %s', async (_, css) => {
    const view = await mountOrders(ui, { css, data: ONE_LONG })
    expect(view.shown()).toEqual(['order', 'customer', 'amount'])
    expect(linesOf(view, 'customer')).toEqual([2, ...Array(9).fill(1)])
  })

  test('a line under a name, with `contain: inline-size`, takes no column’s room', async () => {
    const line = () => h('div', { style: { contain: 'inline-size' } }, `Sent to ${LONG_NAME}`)
    const cell = ({ getValue }) => h('div', null, getValue(), line())
    const columns = { customer: { cell } }
    const view = await mountOrders(ui, { css: WRAPPING, data: ONE_LONG, columns })
    expect(view.shown()).toEqual(['order', 'customer', 'amount'])
  })

  const ADDRESSES = [
    'Elm Row',
    'Mill Lane',
    'Harbour Street',
    'Old Station Road',
    'Upper Market Place',
  ]
  const addresses = (count) =>
    Array.from({ length: count }, (_, i) => ({
      ...makeOrders()[i % 10],
      address: ADDRESSES[i % 5],
    }))

  test.each([
    ['plain text', 10, (text) => text],
    ['plain text, in many rows', 70, (text) => text],
    ['text in pieces', 10, (text) => h('b', null, ...text.split(/( )/))],
    ['text beside an icon', 10, (text) => flex(icon(), h('span', { style: { flex: 1 } }, text))],
    ['a padded block', 10, (text) => h('div', { style: { padding: '0 9px' } }, text)],
    ['text with an ::after', 10, (text) => h('span', { 'data-arrow': '' }, text)],
  ])('a column of %s leaves when four in five no longer fit one line', async (_, count, render) => {
    const view = await mountOrders(ui, {
      width: 900,
      css: `${WRAPPING} [data-arrow]::after { content: ''; display: inline-block; width: 12px }`,
      data: addresses(count),
      initialState: { pagination: { pageIndex: 0, pageSize: count } },
      columns: [
        { accessorKey: 'order', responsivePriority: 1 },
        // A second column would stay on two lines.
        { id: 'count', header: 'n', accessorFn: () => 1 },
        { accessorKey: 'address', cell: ({ getValue }) => render(getValue()) },
      ],
    })
    let [narrow, wide] = [150, 330]
    while (wide - narrow > 1) {
      const middle = Math.round((narrow + wide) / 2)
      await view.resize(middle)
      if (view.shown().includes('address')) wide = middle
      else narrow = middle
    }
    await view.resize(wide)
    expect(linesOf(view, 'address').slice(0, 5)).toEqual([1, 1, 1, 1, 2])

    // With no more than two pixels to spare.
    const fourth = view.all('td[data-id=address]')[3]
    const probe = document.createElement('table')
    probe.style.width = 'max-content'
    probe.insertRow().append(fourth.cloneNode(true))
    view.stage.append(probe)
    expect(fourth.offsetWidth - probe.offsetWidth).toBeLessThanOrEqual(2)
  })

  test("other columns keep the app's nowrap", async () => {
    const data = makeOrders(0, { amount: 'To be agreed when the goods arrive' })
    const view = await mountOrders(ui, { data })
    expect(view.shown()).toEqual(['order', 'customer'])
  })

  test('long headers over numbers take two lines, and nothing leaves', async () => {
    const headers = [
      'Revenue in the first quarter',
      'Revenue in the second quarter',
      'Change from the year before',
      'Share of all our revenue',
    ]
    const columns = [
      { accessorKey: 'customer' },
      ...headers.map((header) => ({ id: header, header, accessorFn: (_, i) => i * 1000 })),
    ]
    const plain = await mountOrders(ui, {
      width: 620,
      css: WRAPPING,
      columns,
      setup: { plain: true },
    })
    const view = await mountOrders(ui, { width: 620, css: WRAPPING, columns })
    expect(view.shown()).toEqual(plain.shown())
    expect(Math.max(...view.all('th').map(countLines))).toBe(2)
  })

  test('a table that widens loses our widths when its own layout will do, and tries that only then', async () => {
    const text = (short, long) => (_, i) => (i ? short : long)
    const columns = [
      { id: 'who', accessorFn: text('Ann Lee of Oslo', LONG_NAME) },
      {
        id: 'note',
        accessorFn: text('To be paid', 'To be paid when the goods have arrived at the quay'),
      },
    ]
    const view = await mountOrders(ui, { width: 340, css: WRAPPING, columns })
    const hasWidths = () => view.all('th[style]').length > 0
    const writes = []
    const observer = new MutationObserver(() => writes.push(view.stage.style.width))
    observer.observe(view.one('th[data-id=who]'), { attributes: true })
    expect([view.shown(), hasWidths()]).toEqual([['who', 'note'], true])
    for (let width = 344; width < 420; width += 4) await view.resize(width)
    expect([hasWidths(), new Set(writes).size]).toEqual([false, 1])
  })

  test('wrapLines: 1 keeps every value on one line', async () => {
    const view = await mountOrders(ui, { data: ONE_LONG, wrapLines: 1 })
    expect([view.shown(), linesOf(view, 'customer')[0]]).toEqual([['customer'], 1])
  })

  test('finding it takes two layouts, however many columns wrap', async () => {
    const text = (i) => (i ? 'A few words' : 'A good many more words than that')
    const columns = Array.from({ length: 8 }, (_, n) => ({
      id: `c${n}`,
      accessorFn: (_, i) => text(i),
    }))
    const view = await mountOrders(ui, { width: 1300, css: WRAPPING, columns })
    const setStyle = vi.spyOn(view.one('table').style, 'setProperty')
    await view.step(() => view.table.remeasureColumns())
    const widths = setStyle.mock.calls.filter(([name]) => name === 'width')
    expect(widths.map(([, value]) => value)).toEqual(['max-content', 'min-content'])
  })
})
