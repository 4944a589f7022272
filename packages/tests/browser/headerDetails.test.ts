import { describe, expect, test } from 'vitest'
import { getState, version } from '#version'
import { adapters, defineTable } from '../harness/defineTable'
import { renderHeaders, renderTable } from '../harness/markup'
import { onCleanUp } from '../harness/lifecycle'
import { addStage, addStyles, BASE_CSS } from '../harness/mountInPage'
import { nextPaint } from '../harness/nextPaint'
import { tapAt } from '../harness/mouse'
import { mountPeople, peopleColumns } from '../harness/people'

describe.each(adapters)("$name: the header's details", (ui) => {
  const { h } = ui
  const head = (table) =>
    h(
      'thead',
      null,
      renderHeaders(ui, table.getHeaderGroups()),
      h(ui.DetailsHeaderRow, { key: 'details', table }),
    )
  const mount = (options) => mountPeople(ui, { width: 250, parts: { head }, ...options })
  const open = (view) => view.step(() => view.one('[data-details-summary]').click())
  const readEntries = (view) =>
    view
      .all('[data-details-header]')
      .filter((entry) => entry.checkVisibility())
      .map((entry) => entry.textContent)
  const clickable =
    (name) =>
    ({ column }) =>
      h('div', { onClick: column.getToggleSortingHandler() }, name, column.getCanSort() ? '▲▼' : '')

  test('have one button for each column that can sort, and a tap on its name sorts', async () => {
    const columns = {
      status: { collapse: 'always' },
      email: { header: clickable('Email'), enableSorting: false },
      city: { header: clickable('Town') },
    }
    const view = await mount({ columns })
    await open(view)
    expect(readEntries(view)).toEqual(['Status↕', 'Town↕'])
    for (const id of ['status', 'city']) {
      const { x, y, height } = view.one(`[data-details-header=${id}]`).getBoundingClientRect()
      await tapAt(x + 14, y + height / 2)
      await view.paint()
      expect(getState(view.table).sorting).toEqual([{ id, desc: false }])
    }
    expect(readEntries(view)).toEqual(['Status↕', 'Town↑'])
  })

  test('add no button to a link or a role="button" that sorts', async () => {
    const columns = {
      email: { header: () => h('a', { href: '?order=email' }, 'Email') },
      city: { header: () => h('div', { role: 'button', tabIndex: 0 }, 'Town') },
    }
    const view = await mount({ columns })
    await open(view)
    expect(readEntries(view)).toEqual(['Email', 'Town'])
  })

  test('leave out a column that cannot sort, unless its menu may filter, in any language', async () => {
    const withMenu = (text, enableColumnFilter) => ({
      enableSorting: false,
      enableColumnFilter,
      header: () => h('button', { 'aria-haspopup': 'menu' }, text),
    })
    const view = await mount({
      columns: { email: withMenu('Filter', false), city: withMenu('Orte wählen', true) },
    })
    await open(view)
    expect(readEntries(view)).toEqual(['Orte wählen'])
  })

  test('take no focus from a header that they leave out', async () => {
    const header = (text) => () => h('button', { 'aria-haspopup': 'menu' }, text)
    const columns = { name: { header: header('Name') }, city: { header: header('Town') } }
    const view = await mount({ width: 900, enableSorting: false, enableFilters: false, columns })
    view.one('th[data-id=city] button').focus()
    await view.resize(330)
    expect(document.activeElement.textContent).toBe('Name')
  })

  test('are as tall as a header that has a height and no padding', async () => {
    const view = await mount({ css: 'td { padding: 0 } th { height: 40px; padding: 0 8px }' })
    expect(view.one('[data-details-header-row]').offsetHeight).toBe(40)
  })

  test('are out of sight while they offer nothing, until a header loads its filter', async () => {
    const loaders = new Set()
    const header = ui.stateful({
      onMount: (setLoaded) => (loaders.add(setLoaded), () => loaders.delete(setLoaded)),
      render: (isLoaded) => h('div', null, 'Town', isLoaded ? h('input', { size: 3 }) : null),
    })
    const view = await mount({ enableSorting: false, columns: { city: { header } } })
    expect(view.one('[data-details-header-row]').checkVisibility()).toBe(false)
    await view.step(() => loaders.forEach((setLoaded) => setLoaded(true)))
    await view.paint()
    await open(view)
    expect([view.one('[aria-live]').textContent, ...readEntries(view)]).toEqual([
      'Filter by other columns',
      'Town',
    ])
  })

  test('leave out a column that has no header of its own and cannot sort', async () => {
    const columns = [{ accessorKey: 'name' }, { accessorKey: 'email', collapse: 'always' }]
    const setup = { eachRender: () => ({ defaultColumn: { enableSorting: false } }) }
    const view = await mount({ columns, defaultColumn: {}, setup })
    await view.update({})
    expect(view.one('[data-details-header-row]')).toBe(null)
  })

  // A v9 table can sort only if it has the feature.
  test.runIf(version === 8)('offer a sort to a table that has only onSortingChange', async () => {
    const view = await mount({ getSortedRowModel: null, onSortingChange: () => {} })
    await open(view)
    expect(readEntries(view)).toEqual(['Email↕', 'City↕'])
  })

  test.each([
    ['rows', {}],
    ['no rows', { data: [] }],
  ])('look like part of the header, with %s', async (_, options) => {
    const css = `
      td, th { padding: 0 } td[data-id] { padding: 16px 6px }
      th[data-id] { padding: 6px 12px; border-bottom: 2px solid red; font: 500 12px Arial; color: green; text-transform: uppercase }
      thead tr:first-child { background: silver }`
    const view = await mount({ css, columns: { city: { collapse: 'always' } }, ...options })
    const [th, ours] = ['th[data-id=name]', '[data-details-header-row] > td'].map(view.one)
    const read = (box, ...names) => names.map((name) => getComputedStyle(box)[name])
    const text = ['fontSize', 'color', 'textTransform']
    expect([
      read(ours, 'paddingBlock', 'paddingRight', 'borderBottom'),
      read(view.one('[aria-live]'), ...text),
      read(ours.parentElement, 'backgroundColor'),
      ours.innerText.trim(),
    ]).toEqual([
      read(th, 'paddingBlock', 'paddingRight', 'borderBottom'),
      read(th, ...text),
      ['rgb(192, 192, 192)'],
      'SORT BY OTHER COLUMNS',
    ])
  })

  const initialState = {
    sorting: [{ id: 'city', desc: true }],
    columnFilters: [{ id: 'email', value: '@' }],
  }

  test('tell of a sort and a filter in one quiet line, which is whole once they are open', async () => {
    const view = await mount({ initialState })
    const line = view.one('[aria-live]')
    expect([line.offsetHeight < 20, getComputedStyle(line).fontWeight]).toEqual([true, '400'])
    await open(view)
    expect([line.offsetHeight > 20, line.scrollWidth - line.clientWidth]).toEqual([true, 0])
  })

  test('say nothing of filters with hideFilters', async () => {
    const head = (table) =>
      h(
        'thead',
        null,
        renderHeaders(ui, table.getHeaderGroups()),
        h(ui.DetailsHeaderRow, { key: 'details', table, hideFilters: true }),
      )
    const view = await mount({ initialState, parts: { head } })
    await open(view)
    expect([view.one('[aria-live]').textContent, ...readEntries(view)]).toEqual([
      'Sorted by City, descending',
      'Email↕',
      'City↓',
    ])
  })

  const BY_CLASS = 'td { padding: 0 } [data-id] { padding: 12px 8px; border-bottom: 1px solid }'
  test.each([
    ['a phone', 340, { initialState }, '', true],
    ['cells that are styled by class', 340, {}, BY_CLASS, true],
    ['a fixed layout', 340, {}, 'table { table-layout: fixed }', true],
    ['a desktop', 900, {}, '', false],
    ['no sorting', 340, { enableSorting: false }, '', false],
  ])('move no row on hydration, with %s', async (_, width, options, css, hasRow) => {
    addStyles(`${BASE_CSS} body { font-size: 14px } ${css}`)
    const { host } = addStage(width)
    const define = () =>
      defineTable(ui, {
        ...options,
        enableCollapseStyles: true,
        columns: peopleColumns().map((column) => ({ ...column, responsiveWidth: 140 })),
        render: (table, ref) =>
          h('div', { ref }, h(ui.CollapseStyles, { table }), renderTable(ui, table, { head })),
      }).component
    host.innerHTML = await ui.renderToString(define())
    const readTop = () => host.querySelector('tbody').getBoundingClientRect().top
    const top = await nextPaint(readTop)
    onCleanUp(ui.mount(define(), host, { hydrate: true }))
    await expect.poll(() => host.querySelector('style')).toBe(null)
    expect([await nextPaint(readTop), !!host.querySelector('[data-details-header-row]')]).toEqual([
      top,
      hasRow,
    ])
  })

  test("give way to the app's own colour for them", async () => {
    const view = await mount({
      css: 'th { color: green } [data-active] > td { color: rgb(1, 2, 3) }',
    })
    await view.step(() => view.table.setSorting([{ id: 'city', desc: true }]))
    expect(getComputedStyle(view.one('[aria-live]')).color).toBe('rgb(1, 2, 3)')
  })
})
