// The limits that docs/recipes.md states, each with its remedy. Dragging is in reorderedRows.test.ts.
import { describe, expect, test } from 'vitest'
import { adapters } from '../harness/defineTable'
import { renderTable } from '../harness/markup'
import { mountPeople, PEOPLE, peopleColumns } from '../harness/people'
import { ids } from '../harness/tableF'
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
