import { describe, expect, test, vi } from 'vitest'
import { getState } from '#version'
import { adapters } from '../harness/defineTable'
import { act, render } from '../harness/renderInJsdom'
import { collapsedIds, dataColumns, IDS, ids } from '../harness/tableF'

describe.each(adapters)('$name: collapsed is not hidden', (ui) => {
  test('visibility saved on a phone shows every column on a desktop', async () => {
    const onColumnVisibilityChange = vi.fn()
    const phone = await render(ui, { onColumnVisibilityChange })
    for (const width of [900, 400]) await phone.resize(width)
    const saved = JSON.stringify(getState(phone.table))

    const desktop = await render(ui, { containerWidth: 900, initialState: JSON.parse(saved) })
    expect([phone.shown(), desktop.shown()]).toEqual([['name', 'status'], IDS])
    expect(onColumnVisibilityChange).not.toHaveBeenCalled()
  })

  test('a column hidden in a picker is nowhere, and gives its room to the next', async () => {
    const view = await render(ui, { containerWidth: 550 })
    await view.open()
    await act(() => view.table.getColumn('email').toggleVisibility())
    expect([view.shown(), view.details()]).toEqual([
      ['name', 'status', 'city'],
      [['Notes', 'Note 0']],
    ])

    await act(() => view.table.getColumn('email').toggleVisibility())
    expect([view.shown(), view.details().length]).toEqual([['name', 'status', 'email'], 2])
    expect(view.table.getIsAllColumnsVisible()).toBe(true)
  })

  test('a picker can hide a collapsed column with one click', async () => {
    const view = await render(ui, { containerWidth: 550 })
    await act(() => view.table.getColumn('notes').toggleVisibility())
    expect(getState(view.table).columnVisibility).toEqual({ notes: false })
  })

  test("the export recipe gives the user's columns at any width", async () => {
    const view = await render(ui, { initialState: { columnVisibility: { status: false } } })
    for (const width of [400, 900]) {
      await view.resize(width)
      const exported = view.table
        .getAllLeafColumns()
        .filter((column) => column.accessorFn && column.getIsVisible())
      expect(ids(exported)).toEqual(['name', 'email', 'city', 'notes'])
    }
  })

  test('one data column remains, also when the user hides the survivor', async () => {
    const columns = dataColumns({ name: { responsivePriority: 1.5 } })
    const view = await render(ui, { columns, containerWidth: 50 })
    expect(view.shown()).toEqual(['name'])
    await act(() => view.table.getColumn('name').toggleVisibility(false))
    expect([view.shown(), collapsedIds(view.table)]).toEqual([
      ['status'],
      ['email', 'city', 'notes'],
    ])
  })
})
