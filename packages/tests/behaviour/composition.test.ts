import { describe, expect, test, vi } from 'vitest'
import { getState, version } from '#version'
import { adapters } from '../harness/defineTable'
import { renderHeaders, renderRow } from '../harness/markup'
import { act, render } from '../harness/renderInJsdom'
import { dataColumns, groupedColumns, IDS, makeData } from '../harness/tableF'

const getRowId = (row) => row.id
const rowIds = (view) => view.all('[data-row]').map((row) => row.dataset.row)

describe.each(adapters)('$name: with the rest of TanStack Table', (ui) => {
  test('collapse follows priority, and details follow the column order', async () => {
    const view = await render(ui, { containerWidth: 550 })
    await view.open()
    await act(() => view.table.setColumnOrder(['detailsToggle', 'name', 'notes']))
    expect(view.shown()).toEqual(['name', 'status', 'email'])
    expect(view.details().map(([label]) => label)).toEqual(['Notes', 'City'])
  })

  test("a group's header and footer shrink, then go with no blank row", async () => {
    const view = await render(ui, {
      columns: groupedColumns(),
      parts: {
        foot: (table) =>
          ui.h('tfoot', null, renderHeaders(ui, table.getFooterGroups(), { part: 'footer' })),
        details: (row) =>
          ui.h(ui.DetailsRow, { key: `${row.id} details`, row, showGroupLabels: true }),
      },
    })
    const spans = () =>
      view.all('tr').map((row) => [...row.cells].reduce((sum, cell) => sum + cell.colSpan, 0))
    await view.resize(550)
    await view.open()
    expect(view.all('[data-id=contact]').map((cell) => cell.colSpan)).toEqual([1, 1])
    expect(spans()).toEqual(Array(8).fill(4))

    await view.resize(400)
    expect([view.all('[data-id=contact]'), spans()]).toEqual([[], Array(6).fill(3)])
    expect(view.details().map(([label]) => label)).toEqual([
      'Contact / Email',
      'Contact / City',
      'Notes',
    ])
  })

  test("a group's row keeps its label, and its details show aggregates", async () => {
    const notes = {
      aggregationFn: 'count',
      aggregatedCell: ({ getValue }) => `${getValue()} notes`,
      detailsCell: () => 'editor',
    }
    const view = await render(ui, {
      data: makeData(4),
      columns: dataColumns({ notes }),
      containerWidth: 400,
      initialState: { grouping: ['city'] },
    })
    await view.open()
    expect(view.shown()).toEqual(['city', 'name'])
    expect(view.toggles()[0].getAttribute('aria-label')).toBe('Details for Oslo')
    expect(view.details().at(-1)).toEqual(['Notes', '2 notes'])
    expect(getState(view.table).expanded).toEqual({})
  })

  test('details and sub-rows are independent, and leave the page size alone', async () => {
    const data = makeData(3).map((row, i) => ({ ...row, children: makeData(1, 10 + i) }))
    const view = await render(ui, {
      data,
      getRowId,
      containerWidth: 700,
      getSubRows: (row) => row.children,
      paginateExpandedRows: false,
      initialState: { pagination: { pageIndex: 0, pageSize: 2 } },
    })
    await view.open()
    expect([rowIds(view), view.details()]).toEqual([['r0', 'r1'], [['Notes', 'Note 0']]])
    await act(() => view.table.getRow('r1').toggleExpanded())
    expect([rowIds(view), view.openRows()]).toEqual([['r0', 'r1', 'r11'], ['r0']])
    await view.open(2)
    expect(view.openRows()).toEqual(['r0', 'r11'])
  })

  test('a collapsed column sorts and filters', async () => {
    const view = await render(ui, {
      getRowId,
      containerWidth: 900,
      initialState: { sorting: [{ id: 'notes', desc: true }] },
    })
    await view.update({ containerWidth: 400 })
    expect(rowIds(view)).toEqual(['r2', 'r1', 'r0'])
    await act(() => view.table.setGlobalFilter('Note 1'))
    expect(rowIds(view)).toEqual(['r1'])
    await act(
      () => (view.table.setGlobalFilter(''), view.table.getColumn('city').setFilterValue('Lima')),
    )
    expect(rowIds(view)).toEqual(['r2'])
  })

  test('pinned and selected rows have details like any other', async () => {
    const body = (table) =>
      ui.h(
        'tbody',
        null,
        [...table.getTopRows(), ...table.getCenterRows()].flatMap((row) => renderRow(ui, row)),
      )
    const view = await render(ui, { getRowId, containerWidth: 700, parts: { body } })
    await act(() => (view.table.getRow('r2').pin('top'), view.table.getRow('r2').toggleSelected()))
    await view.open()
    expect([rowIds(view), view.openRows(), view.details()]).toEqual([
      ['r2', 'r0', 'r1'],
      ['r2'],
      [['Notes', 'Note 2']],
    ])
    expect(getState(view.table).rowSelection).toEqual({ r2: true })
  })

  test('detailsExpanded can be controlled', async () => {
    const onDetailsExpandedChange = vi.fn()
    const view = await render(ui, {
      containerWidth: 700,
      state: { detailsExpanded: { 1: true } },
      onDetailsExpandedChange,
    })
    await view.open()
    expect(view.openRows()).toEqual(['1'])
    const detailsExpanded = onDetailsExpandedChange.mock.lastCall[0]({ 1: true })
    await view.update({ state: { detailsExpanded } })
    expect(view.openRows()).toEqual(['0', '1'])
  })

  test('all state can be controlled', async () => {
    const { initialState } = (await render(ui)).table
    let state = { ...initialState }
    const commit = (next) => view.handle.update({ state: (state = next) })
    const view = await render(ui, {
      state,
      autoResetAll: false,
      ...(version === 8
        ? { onStateChange: (updater) => commit(updater(state)) }
        : {
            onDetailsExpandedChange: (updater) =>
              commit({ ...state, detailsExpanded: updater(state.detailsExpanded) }),
          }),
    })
    await view.resize(550)
    await view.open()
    expect([view.shown().length, view.openRows(), state.detailsExpanded]).toEqual([
      3,
      ['0'],
      { 0: true },
    ])
    await view.resize(900)
    expect(view.shown()).toEqual(IDS)
  })

  test('another custom feature keeps working, and sees the same columns', async () => {
    const install = (table) =>
      void (table.countColumns = () => table.getVisibleLeafColumns().length)
    const view = await render(ui, {
      containerWidth: 550,
      setup: { extraFeature: { createTable: install, constructTableAPIs: install } },
    })
    expect(view.table.countColumns()).toBe(4)
  })
})
