import bootstrap from 'bootstrap/dist/css/bootstrap.css?raw'
import { describe, expect, test } from 'vitest'
import { END, getState, pinning, START } from '#version'
import { adapters } from '../harness/defineTable'
import { box, mountPeople, peopleColumns } from '../harness/people'

describe.each(adapters)('$name: the look of details', (ui) => {
  const { h } = ui
  const read = (element, ...names) => names.map((name) => getComputedStyle(element)[name])

  test('a menu with no portal is not clipped, even where cells clip', async () => {
    const items = () => [0, 1, 2, 3].map((key) => h('div', { key, role: 'menuitem' }, 'Item'))
    const cell = ui.stateful({
      render: (isOpen, setOpen) =>
        h(
          'div',
          { style: { position: 'relative' } },
          h('button', { id: 'menu', onClick: () => setOpen(true) }, 'Open the menu'),
          isOpen &&
            h(
              'div',
              { style: { position: 'absolute', top: '100%', zIndex: 1, background: '#fff' } },
              items(),
            ),
        ),
    })
    const view = await mountPeople(ui, {
      width: 360,
      css: 'td { overflow: hidden }',
      columns: { city: { cell } },
    })
    await view.open()
    await view.step(() => view.one('#menu').click())
    const isOnTop = (item) => {
      const { x, y } = item.getBoundingClientRect()
      return document.elementFromPoint(x + 4, y + 4) === item
    }
    expect(view.all('[role=menuitem]').map(isOnTop)).toEqual([true, true, true, true])
  })

  test('content that is too wide scrolls in its panel, while it is so', async () => {
    const view = await mountPeople(ui, {
      width: 360,
      columns: { city: { collapse: 'always', cell: () => box(ui, 500) } },
    })
    await view.open()
    expect(read(view.one('[data-details-panel]'), 'overflowX')).toEqual(['auto'])
    await view.resize(900)
    expect(read(view.one('[data-details-panel]'), 'overflowX')).toEqual(['visible'])
  })

  test.each([
    ['nth-child', 'tr:nth-child(odd) { background: #eee; transition: background 1s }', {}],
    ['nth-of-type on cells', 'tr:nth-of-type(even) td { background: #eee }', {}],
    ['Bootstrap', bootstrap, { tableProps: () => ({ [ui.classProp]: 'table table-striped' }) }],
  ])('stripes by %s stay in step, with rows open or kept', async (_, css, parts) => {
    const view = await mountPeople(ui, {
      css,
      parts,
      columns: { city: { cell: () => h('input') } },
    })
    const stripes = () =>
      view
        .all('[data-row]')
        .map((row) =>
          [row, row.lastChild].map((it) => read(it, 'backgroundColor', 'boxShadow')).join(),
        )
    const before = stripes()
    await view.resize(380)
    expect(stripes()).toEqual(before)
    await view.open(1)
    expect([stripes(), new Set(before).size]).toEqual([before, 2])
  })

  test("details of a table as wide as its content have the container's width", async () => {
    const city = {
      cell: () =>
        h(
          'span',
          { style: { display: 'flex' } },
          h('b', null, 'Unbreakable'),
          h('b', null, 'badges'),
        ),
    }
    const view = await mountPeople(ui, {
      width: 300,
      css: 'table { width: auto }',
      columns: { email: { header: 'Correspondence' }, city },
    })
    await view.open()
    expect(view.one('table').offsetWidth).toBe(300)
    expect(view.all('dt, dd').filter((each) => each.offsetHeight > 20)).toEqual([])
  })

  test('a panel in a flex cell has its width', async () => {
    const details = (row) =>
      h(
        'tr',
        { key: `d${row.id}` },
        h(
          'td',
          { colSpan: 3 },
          h('div', { style: { display: 'flex' } }, h(ui.DetailsPanel, { row })),
        ),
      )
    const view = await mountPeople(ui, { width: 300, parts: { details } })
    await view.open()
    expect(view.one('[data-details-panel]').offsetWidth).toBe(284)
  })

  test('details have the padding and borders that a design system gives its own cells, in any theme', async () => {
    const css = `
      td, th { padding: 0 }
      td[data-id] { padding: 12px 10px; border-bottom: 1px solid var(--line, red); font-size: 13px }
      .dark { --line: blue }`
    const view = await mountPeople(ui, { width: 300, css })
    await view.open()
    const looks = () =>
      [view.one('td[data-id=name]'), view.one('[data-details-row] > td')].map((cell) =>
        read(cell, 'padding', 'borderBottom', 'fontSize'),
      )
    expect(looks()[1]).toEqual(looks()[0])
    await view.step(() => document.body.classList.add('dark'))
    const [data, details] = looks()
    document.body.classList.remove('dark')
    expect([details, data[1]]).toEqual([data, '1px solid rgb(0, 0, 255)'])
  })

  test("the app's own padding for details wins", async () => {
    const view = await mountPeople(ui, {
      width: 300,
      css: '[data-details-row] > td { padding: 20px }',
    })
    await view.open()
    expect(read(view.one('[data-details-row] > td'), 'padding')).toEqual(['20px'])
  })

  describe('the toggle column', () => {
    const idsIn = (view) =>
      ['thead tr', '[data-row]'].map((row) =>
        [...view.one(row).cells].map((cell) => cell.dataset.id),
      )

    test('offers no control of its own', async () => {
      const column = (await mountPeople(ui, { width: 300 })).table.getColumn('detailsToggle')
      const offers = ['Pin', 'Hide', 'Resize', 'Sort', 'Group', 'Filter'].filter((what) =>
        column[`getCan${what}`](),
      )
      expect(offers).toEqual([])
    })

    test('stays first past a pinned column and an order that leaves it out, and the state stays as it is', async () => {
      const view = await mountPeople(ui, {
        width: 300,
        initialState: { columnOrder: ['status', 'name'] },
      })
      expect(idsIn(view)).toEqual(Array(2).fill(['detailsToggle', 'status', 'name']))
      await view.step(() => view.table.getColumn('name').pin(START))
      expect(idsIn(view)).toEqual(Array(2).fill(['detailsToggle', 'name', 'status']))
      expect([
        view.table.getColumn('detailsToggle').getIsPinned(),
        view.table.getColumn('name').getStart(START),
      ]).toEqual([START, 40])
      expect(getState(view.table).columnPinning).toEqual(pinning(['name']))
    })

    test('stays last past a column pinned there', async () => {
      const view = await mountPeople(ui, {
        width: 300,
        toggle: false,
        columns: [...peopleColumns(), ui.detailsToggleColumn()],
      })
      await view.step(() => view.table.getColumn('status').pin(END))
      expect(idsIn(view)).toEqual(Array(2).fill(['name', 'status', 'detailsToggle']))
    })
  })
})
