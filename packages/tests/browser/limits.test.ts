// The limits that docs/limits.md states, each with its remedy. Dragging is in reorderedRows.test.ts.
import { describe, expect, test } from 'vitest'
import { pinning } from '#version'
import { adapters } from '../harness/defineTable'
import { renderTable, withRenderCell } from '../harness/markup'
import { mountPeople, PEOPLE, peopleColumns } from '../harness/people'
import { ids, makeData } from '../harness/tableF'
import { mountTasks } from '../harness/taskList'

describe.each(adapters)('$name: a limit and its remedy', (ui) => {
  const { h } = ui
  const inCell = {
    cell: ({ row, getValue }) => h('span', null, h(ui.DetailsToggle, { row }), getValue()),
  }

  test.each([
    ['first', () => [ui.detailsToggleColumn(), ...peopleColumns()], 'detailsToggle'],
    ['last', () => [...peopleColumns(), ui.detailsToggleColumn()], 'name'],
    ['inside a cell', () => peopleColumns({ name: inCell }), 'name'],
  ])(':first-child with the toggle %s', async (_, getColumns, id) => {
    const view = await mountPeople(ui, { width: 300, toggle: false, columns: getColumns() })
    expect([view.one('td:first-child').dataset.id, view.toggles().length]).toEqual([id, 6])
  })

  test('cut text can be read at any width, whether or not its column declares its full width', async () => {
    const readTitle = async (view, width) => {
      await view.resize(width)
      if (view.toggles()[0]?.ariaExpanded === 'false') await view.open()
      const text = view.one('.cut')
      return text.scrollWidth === text.clientWidth || text.clientWidth === 500
        ? 'as the app has it'
        : 'cut by us'
    }
    for (const responsiveWidth of [undefined, 570]) {
      const view = await mountTasks(ui, { changes: { title: { responsiveWidth } } })
      for (const width of [1000, 800, 700, 358])
        expect([width, await readTitle(view, width)]).toEqual([width, 'as the app has it'])
    }
  })

  test('a span from getVisibleLeafColumns() covers the table at any width', async () => {
    const foot = (table) =>
      h(
        'tfoot',
        null,
        h('tr', null, h('td', { colSpan: table.getVisibleLeafColumns().length }, 'Sum')),
      )
    const view = await mountPeople(ui, { parts: { foot } })
    for (const width of [900, 360, 250]) {
      await view.resize(width)
      expect(view.one('tfoot td').colSpan).toBe(view.all('th').length)
    }
  })

  test.each([
    ['getVisibleLeafColumns', ['name', 'email', 'city', 'status']],
    ['getAllLeafColumns', PEOPLE],
  ])('an order made from %s()', async (method, order) => {
    const view = await mountPeople(ui, {
      width: 360,
      columns: { status: { responsivePriority: 9 } },
    })
    await view.step(() => view.table.setColumnOrder(ids(view.table[method]())))
    await view.resize(900)
    expect(view.shown()).toEqual(order)
  })

  test.each([
    ['getHeaderGroups', (table) => table.getHeaderGroups()[0].headers.map((it) => it.column), 2],
    ['getAllLeafColumns', (table) => table.getAllLeafColumns(), 4],
  ])('a toolbar of filters made from %s()', async (_, getColumns, count) => {
    const renderToolbar = (table) =>
      getColumns(table)
        .filter((column) => column.getCanFilter())
        .map(({ id }) => h('input', { key: id, name: id }))
    const view = await mountPeople(ui, {
      render: (table, ref) =>
        h('div', null, renderToolbar(table), h('div', { ref }, renderTable(ui, table))),
    })
    const readFilters = () => view.all('input').map(({ name }) => name)
    expect(readFilters()).toEqual(PEOPLE)
    await view.resize(250)
    expect(view.shown()).toEqual(['name', 'status'])
    expect(readFilters()).toEqual(PEOPLE.slice(0, count))
  })

  describe.each([
    ['are pinned', {}, { columnPinning: pinning(PEOPLE) }],
    ['have enableHiding: false', { enableHiding: false }, {}],
  ])('columns that %s', (_, keys, initialState) => {
    const mountWith = (defaultColumn) =>
      mountPeople(ui, { width: 250, mayScroll: true, defaultColumn, initialState })
    const scrolls = (view) => view.one('[data-container]').scrollWidth > 250

    test('stay, and the table scrolls', async () => {
      const view = await mountWith(keys)
      expect([view.shown(), scrolls(view)]).toEqual([PEOPLE, true])
    })

    test("leave with collapse: 'auto'", async () => {
      const view = await mountWith({ ...keys, collapse: 'auto' })
      expect([view.shown(), scrolls(view)]).toEqual([['name', 'status'], false])
    })
  })

  describe("a group's total in details", () => {
    const cell = ({ getValue }) => `$${getValue().toFixed(2)}`
    async function readTotal(keys, details = undefined) {
      const view = await mountPeople(ui, {
        data: makeData(4).map((person) => ({ ...person, pay: 10.25 })),
        columns: [
          { accessorKey: 'status' },
          { accessorKey: 'pay', cell, aggregationFn: 'sum', collapse: 'always', ...keys },
        ],
        initialState: { grouping: ['status'] },
        parts: { details },
      })
      await view.open()
      return view.details()[0][1]
    }

    test('is not formatted by cell', async () => expect(await readTotal({})).toBe('20.5'))

    test('is formatted by aggregatedCell', async () =>
      expect(await readTotal({ aggregatedCell: cell })).toBe('$20.50'))

    test('is formatted by renderCell', async () => {
      const details = (row) =>
        withRenderCell(ui, ui.DetailsRow, { key: `${row.id} details`, row }, (each) =>
          ui.flex(each.column.columnDef.cell, each.getContext()),
        )
      expect(await readTotal({}, details)).toBe('$20.50')
    })
  })

  test.each([
    ['only its td has a direction', (phone) => phone, 'reversed'],
    ['it is in a bdi', (phone) => h('bdi', null, phone), 'in order'],
  ])('a phone number in right-to-left details, where %s', async (_, wrap, expected) => {
    const view = await mountPeople(ui, {
      html: '<div dir="rtl" data-mount></div>',
      css: 'td[data-id=email] { direction: ltr; unicode-bidi: isolate }',
      columns: { email: { cell: () => wrap('+44 20 7946 0958') } },
    })
    function readOrder(cell) {
      const text = document.createTreeWalker(cell, NodeFilter.SHOW_TEXT).nextNode()
      const [first, last] = [1, text.length - 1].map((offset) => {
        const range = new Range()
        range.setStart(text, offset)
        range.setEnd(text, offset + 1)
        return range.getBoundingClientRect().left
      })
      return first < last ? 'in order' : 'reversed'
    }
    expect(readOrder(view.one('td[data-id=email]'))).toBe('in order')
    await view.resize(250)
    await view.open()
    expect(readOrder(view.one('[data-details-cell=email]'))).toBe(expected)
  })

  describe('a parent that measures its height on mount', () => {
    /** By how many pixels the height that it read is off. */
    async function readError(options) {
      let measured
      const readHeight = () => document.querySelector('[data-parent]').offsetHeight
      const measure = () => void (measured ??= readHeight())
      const ref = (element) => void (element && measure())
      const onMount = ui.name === 'Vue' ? { onVnodeMounted: measure } : { ref }
      await mountPeople(ui, {
        width: 300,
        html: '<div data-parent data-mount></div>',
        defaultColumn: { responsiveWidth: 110 },
        columns: { city: { cell: () => h('div', { style: { height: '60px' } }) } },
        render: (table, containerRef) =>
          h('section', onMount, h('div', { ref: containerRef }, renderTable(ui, table))),
        ...options,
      })
      return measured - readHeight()
    }

    test('reads that of every column', async () => expect(await readError({})).toBeGreaterThan(100))

    test('reads the final one with initialContainerWidth and declared widths', async () =>
      expect(await readError({ initialContainerWidth: 300 })).toBe(0))
  })

  describe('a scroll position among open details', () => {
    const SAVED = 300
    const scroller = () => document.querySelector('[data-container]')
    const restore = () => void (scroller().scrollTop = SAVED)
    /** Restores it as the element is attached, which is when a layout effect or `onMounted` would. */
    function restoreOnMount() {
      let isRestored = false
      const ref = (element) => {
        if (!element || isRestored) return
        isRestored = true
        restore()
      }
      return h(
        'i',
        ui.name === 'Vue' ? { onVnodeMounted: () => ref(true) } : { key: 'marker', ref },
      )
    }
    async function readPosition({ isOnMount, ...options }) {
      const marker = isOnMount && restoreOnMount()
      const view = await mountPeople(ui, {
        width: 300,
        css: '[data-container] { height: 100px; overflow: hidden auto }',
        defaultColumn: { responsiveWidth: 110 },
        initialState: { detailsExpanded: true },
        render: (table, ref) =>
          h('div', { ref, 'data-container': '' }, renderTable(ui, table), marker),
        ...options,
      })
      await view.paint()
      return scroller().scrollTop
    }

    test('is missed if it is restored on mount', async () =>
      expect(await readPosition({ isOnMount: true })).not.toBe(SAVED))

    test('is found with initialContainerWidth', async () =>
      expect(await readPosition({ isOnMount: true, initialContainerWidth: 300 })).toBe(SAVED))

    test('is found after onCollapsedColumnsChange', async () =>
      expect(await readPosition({ onCollapsedColumnsChange: restore })).toBe(SAVED))
  })
})
