// Columns hold still from page to page, as they do under hand-written breakpoints.
import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { adapters } from '../harness/defineTable'
import { renderTable } from '../harness/markup'
import { linesOf, widthOf, WRAPPING } from '../harness/orderList'
import { leaveSpare, mountPeople } from '../harness/people'

const CHOSEN = ['name', 'team', 'city']
const KEYS = [...CHOSEN, 'role', 'notes']
const NOTE =
  'Asked for a quiet desk by the window, and for the heating to be seen to before the end of May'

/** Ten people. `change` gives other values for each, by position. */
const makePage = (page = 0, change = () => ({})) =>
  Array.from({ length: 10 }, (_, i) => ({
    id: `${page} ${i}`,
    name: `${['Annabel', 'Bernard', 'Cecilia'][(i + page) % 3]} ${'ABCDEFGHIJ'[i]}ones`,
    team: 'Logistics',
    city: 'Rotterdam',
    role: 'Dispatcher',
    notes: 'Afternoons',
    ...change(i),
  }))
const first = (values) => (i) => (i ? {} : values)
const toColumns = (keys, changes = {}) =>
  keys.map((id) => ({ accessorKey: id, header: id, ...changes[id] }))

describe.each(adapters)('$name: steady columns', (ui) => {
  const { h } = ui
  const mountStaff = ({ keys = KEYS, changes = {}, ...options } = {}) =>
    mountPeople(ui, { width: 343, data: makePage(), columns: toColumns(keys, changes), ...options })
  const headers = (view) =>
    view
      .all('th')
      .map(({ dataset }) => dataset.id)
      .filter((id) => id !== 'detailsToggle')

  test('a search that finds two short rows, or none, adds no column', async () => {
    const short = { name: 'Al', team: 'IT', city: 'Ur', role: 'CEO', notes: '' }
    const view = await mountStaff({ data: [...makePage(), short, { ...short, name: 'Al B' }] })
    for (const search of ['', 'CEO', 'nobody', '']) {
      await view.step(() => view.table.setGlobalFilter(search))
      expect([search, headers(view)]).toEqual([search, CHOSEN])
    }
  })

  test.each([
    ['placeholders', Array(10).fill({}), undefined],
    [
      'a spinner in place of the table',
      [],
      (table) => (table ? renderTable(ui, table) : 'Loading'),
    ],
  ])('%s between two pages change no column', async (_, data, renderInside) => {
    const render =
      renderInside &&
      ((table, ref) => h('div', { ref }, renderInside(table.options.data.length && table)))
    const view = await mountStaff({ render })
    await view.update({ data })
    await view.update({ data: makePage(1, () => ({ team: 'IT', city: 'Ur' })) })
    expect(headers(view)).toEqual(CHOSEN)
  })

  test('nor does a spinner in place of the container', async () => {
    const render = (table, ref) =>
      table.options.data.length
        ? h('div', { ref }, renderTable(ui, table))
        : h('p', null, 'Loading')
    const view = await mountStaff({ render })
    await view.update({ data: [] })
    await view.update({ data: makePage(1, () => ({ team: 'IT', city: 'Ur' })) })
    expect(headers(view)).toEqual(CHOSEN)
  })

  test('a scrollbar that goes with the rows is no new width', async () => {
    const html = '<div data-mount style="height: 200px; overflow-y: auto"></div>'
    const view = await mountStaff({ html, width: 358 })
    await view.update({ data: makePage(1, () => ({ team: 'IT', city: 'Ur' })).slice(0, 2) })
    expect(headers(view)).toEqual(CHOSEN)
    await view.resize(359)
    expect(headers(view).length).toBeGreaterThan(CHOSEN.length)
  })

  describe.each([
    ['an automatic layout', WRAPPING],
    ['a fixed layout', `${WRAPPING} table { table-layout: fixed }`],
  ])('in %s', (_, css) => {
    test('longer cities wrap', async () => {
      const view = await mountStaff({ css })
      await view.update({ data: makePage(1, () => ({ city: 'San Juan de la Costa' })) })
      expect([view.shown(), linesOf(view, 'city')[0] > 1]).toEqual([CHOSEN, true])
    })

    test('a word of 43 letters takes its column out, for that page only', async () => {
      const view = await mountStaff({ css })
      await view.update({ data: makePage(1, first({ city: 'Llanfair'.repeat(6).slice(0, 43) })) })
      expect(view.shown()).toEqual(['name', 'team'])
      await view.update({ data: makePage(2) })
      expect(view.shown()).toEqual(CHOSEN)
    })

    test.each([undefined, 2])(
      'notes in a column that was empty take few lines or leave, with wrapLines: %s',
      async (wrapLines) => {
        const keys = ['name', 'team', 'notes']
        const data = makePage(0, () => ({ notes: '' }))
        const view = await mountStaff({ css, keys, data, wrapLines })
        for (const length of [20, 45, 65, 90, 180]) {
          await view.update({
            data: makePage(length, () => ({ notes: NOTE.repeat(2).slice(0, length) })),
          })
          const lines = keys.flatMap((id) => linesOf(view, id))
          expect(Math.max(...lines)).toBeLessThanOrEqual(wrapLines ?? 4)
          if (length === 20) expect(view.shown()).toEqual(keys)
        }
        expect(view.shown()).toEqual(['name', 'team'])
      },
    )

    test('two pages that fit are each as wide as without the feature', async () => {
      const long = makePage(0, () => ({ name: 'Maria Fernandez de Salazar' }))
      const options = { css, width: 500, keys: [...CHOSEN, 'role'] }
      const plain = await mountStaff({ ...options, data: makePage(1), setup: { plain: true } })
      const view = await mountStaff({ ...options, data: long })
      await view.update({ data: makePage(1) })
      const widths = (it) => options.keys.map((id) => widthOf(it, id))
      expect([widths(view), view.all('th[style], td[style]')]).toEqual([widths(plain), []])
    })

    test.each([
      ['an amount', 'USD 950', 'USD 12,950'],
      ['a date', 'May 1, 2024', 'May 21, 2024'],
      ['an ISO date', '2024-5-1', '2024-05-21'],
      ['a date in Arabic', '١ مايو ٢٠٢٤', '٢١ سبتمبر ٢٠٢٤'],
    ])('%s never breaks, be it rare or on the next page', async (_, short, long) => {
      const keys = ['name', 'team', 'city', 'notes']
      const data = makePage(0, (i) => ({ team: i ? short : long, city: short, notes: NOTE }))
      const view = await mountStaff({ css, width: 600, keys: keys.slice(0, 3), data })
      await leaveSpare(view, -2)
      expect(linesOf(view, 'team')).toEqual(Array(10).fill(1))

      const paged = await mountStaff({ css, keys, data: data.slice(1).concat(data[1]) })
      await paged.update({ data: makePage(1, () => ({ team: long, city: long, notes: NOTE })) })
      expect(paged.shown()).toContain('team')
      expect(new Set(['team', 'city'].flatMap((id) => linesOf(paged, id)))).toEqual(new Set([1]))
    })

    test('a second column stays, on two lines', async () => {
      const long = { name: 'Maria Fernandez de Salazares', team: 'Customer Operations' }
      const view = await mountStaff({ css, width: 328, data: makePage(0, () => long) })
      const lines = [...linesOf(view, 'name'), ...linesOf(view, 'team')]
      expect([view.shown(), Math.max(...lines)]).toEqual([['name', 'team'], 2])
    })
  })

  test.each([
    ['sorts', (table) => table.setSorting([{ id: 'city', desc: true }])],
    ['filters', (table) => table.setColumnFilters([{ id: 'city', value: 'Zo' }])],
  ])(
    'the column that %s stays when it brings longer values, and another leaves',
    async (_, act) => {
      const data = [...makePage(), ...makePage(1, () => ({ city: 'Zoetermeer-Rokkeveen' }))]
      const view = await mountStaff({ data })
      await view.step(() => act(view.table))
      expect(view.shown()).toEqual(['name', 'city'])
    },
  )

  test('with showSortedColumn, a collapsed column comes to the grid for both directions', async () => {
    const view = await mountStaff({ showSortedColumn: true })
    for (const desc of [false, true]) {
      await view.step(() => view.table.setSorting([{ id: 'notes', desc }]))
      expect(view.shown()).toEqual(['name', 'team', 'notes'])
    }
    await view.step(() => view.table.setSorting([]))
    expect(view.shown()).toEqual(CHOSEN)
  })

  test('columns that were chosen on one long result are chosen again for the whole list', async () => {
    const data = [...makePage(), { ...makePage()[0], team: 'Research and Development Abroad' }]
    const view = await mountStaff({ data, initialState: { globalFilter: 'Abroad' } })
    expect(view.shown()).toEqual(['name'])
    await view.step(() => view.table.setGlobalFilter(''))
    expect(view.shown()).toEqual(CHOSEN)
  })

  test("a tree's branch pushes a column out only while it is open", async () => {
    const subRows = makePage(1, () => ({ city: 'Zoetermeer-Rokkeveen' })).slice(0, 3)
    const data = makePage(0, first({ subRows })).slice(0, 4)
    const view = await mountStaff({ data, getSubRows: (row) => row.subRows })
    await view.step(() => view.table.setExpanded(true))
    expect(view.shown()).toEqual(['name', 'team'])
    await view.step(() => view.table.setExpanded({}))
    expect(view.shown()).toEqual(CHOSEN)
  })

  test.each([
    ['a search', (table) => table.setGlobalFilter('ones')],
    ['a sort', (table) => table.setSorting([{ id: 'role' }])],
  ])('%s from page 2, which goes to page 1 a moment later, gets its columns', async (_, act) => {
    const data = [...makePage(), ...makePage(1, () => ({ city: 'Zoetermeer-Rokkeveen' }))]
    const view = await mountStaff({ data })
    await view.step(() => view.table.nextPage())
    expect(view.shown()).toEqual(['name', 'team'])
    await view.step(() => act(view.table))
    expect([view.one('td[data-id=city]')?.textContent, view.shown()]).toEqual(['Rotterdam', CHOSEN])
  })

  test('so does one that has columns chosen again on its way', async () => {
    const wide = makePage(1, () => ({ city: 'Zoetermeer-Rokkeveen' }))
    const view = await mountStaff({ data: [...makePage(), ...wide] })
    await view.step(() => view.table.nextPage())
    await view.step(() => (view.table.setGlobalFilter('ones'), view.table.remeasureColumns()))
    expect(view.shown()).toEqual(CHOSEN)
  })

  test.for([
    ['text on one line', ''],
    ['text that wraps', WRAPPING],
    ['a fixed layout', 'table { table-layout: fixed }'],
  ])(
    'a page turn that fits takes one render, at most two layouts and no collapsed cell, with %s',
    async ([, css], { skip }) => {
      const cell = vi.fn(({ getValue }) => getValue())
      const options = {
        css,
        changes: { role: { cell }, notes: { cell } },
        data: [0, 1, 2, 3, 4].flatMap((page) => makePage(page, () => ({ city: 'USD 1,200' }))),
      }
      async function countWork(view) {
        await view.paint(3)
        cell.mockClear()
        const [renders, layouts] = [view.handle.renders, await commands.countLayouts()]
        for (let turn = 0; turn < 4; turn++) await view.step(() => view.table.nextPage())
        return {
          renders: view.handle.renders - renders,
          layouts: layouts && (await commands.countLayouts()) - layouts,
          cells: cell.mock.calls.length,
        }
      }
      const plain = await mountStaff({ ...options, width: 900, setup: { plain: true } })
      const { renders } = await countWork(plain)
      plain.unmount()
      const work = await countWork(await mountStaff(options))
      expect(work).toMatchObject({ renders, cells: 0 })
      skip(work.layouts === null, 'Only Chromium counts layouts.')
      expect(work.layouts).toBeGreaterThanOrEqual(4)
      expect(work.layouts).toBeLessThanOrEqual(8)
    },
  )

  test.each([10, 60])(
    '%i fields under a header that may wrap need their own width',
    async (count) => {
      const mountFields = (header) =>
        mountStaff({
          css: `${WRAPPING} input { width: 100%; box-sizing: border-box }`,
          width: 900,
          keys: CHOSEN,
          changes: { city: { header, cell: () => h('input') } },
          data: Array(count / 10)
            .fill()
            .flatMap((_, page) => makePage(page)),
          initialState: { pagination: { pageIndex: 0, pageSize: count } },
        })
      for (const header of ['Price', 'Unit price']) {
        const view = await mountFields(header)
        await leaveSpare(view, -20)
        expect([header, view.shown()]).toEqual([header, ['name', 'team']])
      }
    },
  )

  test("a value that is measured in an open row keeps to its cell's max-width", async () => {
    const cell = () => h('a', { href: '#' }, `https://example.com/${'path/'.repeat(8)}`)
    const css = 'td[data-id=city] { max-width: 100px; overflow: hidden }'
    const view = await mountStaff({ css, width: 280, keys: CHOSEN, changes: { city: { cell } } })
    await view.open()
    await view.update({ data: makePage(0, () => ({ city: 'Lima' })) })
    await view.resize(350)
    expect(view.shown()).toEqual(CHOSEN)
  })

  test.each([30_000, 100_000])('a note of %i letters is not read word by word', async (length) => {
    const data = makePage(0, first({ notes: 'A few words. '.repeat(length / 13) }))
    const read = vi.spyOn(Range.prototype, 'getClientRects')
    const view = await mountStaff({ css: WRAPPING, width: 700, data })
    const ofNote = read.mock.calls.length
    read.mockClear()
    await mountStaff({ css: WRAPPING, width: 700, data: makePage(0, first({ notes: NOTE })) })
    expect([view.shown(), widthOf(view, 'notes') >= 240]).toEqual([KEYS, true])
    expect(ofNote).toBeLessThanOrEqual(read.mock.calls.length)
  })
})
