import { describe, expect, test } from 'vitest'
import { adapters } from '../harness/defineTable'
import { act, render } from '../harness/renderInJsdom'
import { dataColumns } from '../harness/tableF'

describe.each(adapters)('$name: showSortedColumn', (ui) => {
  const sortBy = (view, ...ids) => act(() => view.table.setSorting(ids.map((id) => ({ id }))))
  const options = { containerWidth: 330, showSortedColumn: true }

  test('is off by default', async () => {
    const view = await render(ui, { containerWidth: 330 })
    await sortBy(view, 'city')
    expect(view.shown()).toEqual(['name', 'status'])
  })

  test('the column that sorts first takes the place of the second, until the sort ends', async () => {
    const view = await render(ui, options)
    await sortBy(view, 'city', 'status')
    expect(view.shown()).toEqual(['name', 'city'])
    await sortBy(view)
    expect(view.shown()).toEqual(['name', 'status'])
  })

  test('it holds from the first render, and the option may change', async () => {
    const view = await render(ui, { ...options, initialState: { sorting: [{ id: 'city' }] } })
    expect(view.shown()).toEqual(['name', 'city'])
    await view.update({ showSortedColumn: false })
    expect(view.shown()).toEqual(['name', 'status'])
  })

  test.each([undefined, 5])(
    'it never pushes out the names, at a priority of %s for all',
    async (responsivePriority) => {
      const columns = dataColumns().map((column) => ({ ...column, responsivePriority }))
      const view = await render(ui, { ...options, columns })
      await sortBy(view, 'city')
      expect(view.shown()).toEqual(['name', 'city'])
      await sortBy(view, 'notes')
      expect(view.shown()).toEqual(['name'])
    },
  )

  test('a column that is always collapsed stays so, and the rest as they were', async () => {
    const columns = dataColumns({ city: { collapse: 'always' } })
    const view = await render(ui, { ...options, columns })
    await sortBy(view, 'city')
    expect(view.shown()).toEqual(['name', 'status'])
  })
})
