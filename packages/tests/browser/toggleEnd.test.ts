import { describe, expect, test } from 'vitest'
import { END, getState, pinning, START } from '#version'
import { adapters } from '../harness/defineTable'
import { mount } from '../harness/mountInPage'
import { dataColumns } from '../harness/tableF'

const TOGGLE = 'detailsToggle'
const select = { id: 'select', size: 30, responsiveWidth: 30, collapse: 'never', cell: () => '✓' }

function expectOrder(view, ids) {
  for (const row of ['thead tr', '[data-row]'])
    expect([...view.one(row).cells].map((cell) => cell.dataset.id)).toEqual(ids)
}

describe.each(adapters)("$name: the toggle's end", (ui) => {
  const mountWith = (columns, initialState) =>
    mount(ui, { width: 420, maxVisibleColumns: 2, toggle: false, columns, initialState })

  test('stays first when a column is dragged in front of it, and the state stays as it is', async () => {
    const view = await mountWith([ui.detailsToggleColumn(), ...dataColumns()], {
      columnOrder: [TOGGLE, 'name', 'status'],
    })
    await view.step(() => view.table.setColumnOrder(['status', TOGGLE, 'name']))
    expectOrder(view, [TOGGLE, 'status', 'name'])
    expect(getState(view.table).columnOrder).toEqual(['status', TOGGLE, 'name'])
  })

  test('stays last when a column is dragged behind it', async () => {
    const view = await mountWith([...dataColumns(), ui.detailsToggleColumn()], {})
    await view.step(() => view.table.setColumnOrder(['status', TOGGLE, 'name']))
    expectOrder(view, ['status', 'name', TOGGLE])
  })

  test('follows the order when it is defined between other columns', async () => {
    const [name, ...rest] = dataColumns()
    const view = await mountWith([name, ui.detailsToggleColumn(), ...rest], {})
    expectOrder(view, ['name', TOGGLE, 'status'])
    await view.step(() => view.table.setColumnOrder(['status', 'name', TOGGLE]))
    expectOrder(view, ['status', 'name', TOGGLE])
  })

  test('after a checkbox, is pinned at the start when columns are pinned at both ends', async () => {
    const columnPinning = pinning(['select', 'name'], ['status'])
    const view = await mountWith([select, ui.detailsToggleColumn(), ...dataColumns()], {
      columnPinning,
    })
    expectOrder(view, [TOGGLE, 'select', 'name', 'status'])
    expect(view.table.getColumn(TOGGLE).getIsPinned()).toBe(START)
    expect(view.table.getColumn('name').getStart(START)).toBe(70)
    expect(getState(view.table).columnPinning).toEqual(columnPinning)
  })

  test('after the data, is pinned at the end when columns are pinned at both ends', async () => {
    const view = await mountWith([...dataColumns(), ui.detailsToggleColumn(), select], {
      columnPinning: pinning(['name', 'status'], ['select']),
    })
    expectOrder(view, ['name', 'status', 'select', TOGGLE])
    expect(view.table.getColumn(TOGGLE).getIsPinned()).toBe(END)
  })

  test('stays where the app itself has pinned it', async () => {
    const view = await mountWith([ui.detailsToggleColumn(), ...dataColumns()], {
      columnPinning: pinning(['name', 'status'], [TOGGLE]),
    })
    expectOrder(view, ['name', 'status', TOGGLE])
  })
})
