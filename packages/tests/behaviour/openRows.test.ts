import { describe, expect, test } from 'vitest'
import { adapters } from '../harness/defineTable'
import { act, render } from '../harness/renderInJsdom'
import { makeData } from '../harness/tableF'

const getRowId = (row) => row.id

describe.each(adapters)('$name: open rows', (ui) => {
  async function openFirst(options) {
    const view = await render(ui, { containerWidth: 700, ...options })
    await view.open()
    expect(view.openRows().length).toBe(1)
    return view
  }
  const server = { manualPagination: true, pageCount: 9, autoResetPageIndex: false }

  test.each([
    ['without', {}, []],
    ['with', { getRowId }, ['r0']],
  ])("a server's next page is closed, %s getRowId", async (_, options, backOnFirst) => {
    const view = await openFirst({ ...server, ...options })
    await act(() => view.table.nextPage())
    await view.update({ data: makeData(3, 3) })
    expect(view.openRows()).toEqual([])
    await act(() => view.table.previousPage())
    await view.update({ data: makeData(3) })
    expect(view.openRows()).toEqual(backOnFirst)
  })

  test('close when a page of look-alike rows arrives', async () => {
    const page = (from) => [from, from + 1].map((name) => ({ name }))
    const view = await openFirst({ ...server, data: page(1) })
    await act(() => (view.table.nextPage(), view.handle.update({ data: page(3) })))
    expect(view.openRows()).toEqual([])
  })

  test('close when a removed row shifts the positions', async () => {
    const view = await openFirst()
    await view.update({ data: view.table.options.data.slice(1) })
    expect(view.openRows()).toEqual([])
  })

  test.each([
    ['an edit', (data) => data.with(0, { ...data[0], notes: 'Edited', city: 'Rome' })],
    [
      'an edit of a deep copy',
      (data) => structuredClone(data).with(0, { ...data[0], notes: 'Edited' }),
    ],
    ['more rows at the end', (data) => [...data, ...makeData(3, 3)]],
  ])('stay through %s, without getRowId', async (_, change) => {
    const view = await openFirst()
    await view.update({ data: change(makeData()) })
    expect(view.openRows()).toEqual(['0'])
  })

  test('stay through a refetch and a sort, with fresh values', async () => {
    const view = await openFirst({ getRowId })
    await view.update({ data: makeData().map((row) => ({ ...row, notes: 'Fresh', city: 'Rome' })) })
    await act(() => view.table.setSorting([{ id: 'name', desc: true }]))
    expect([view.openRows(), view.details()]).toEqual([['r0'], [['Notes', 'Fresh']]])
    expect(view.one('[data-details-row]').previousElementSibling.dataset.row).toBe('r0')
  })

  test('given at the start wait for the first data', async () => {
    const view = await render(ui, {
      containerWidth: 700,
      data: [],
      initialState: { detailsExpanded: { 1: true } },
    })
    await view.update({ data: makeData() })
    expect(view.openRows()).toEqual(['1'])
  })

  test.each([
    [false, {}, ['0']],
    [true, { getRowId }, []],
  ])(
    'autoResetDetailsExpanded: %s overrides the default',
    async (autoResetDetailsExpanded, options, expected) => {
      const view = await openFirst({ ...server, ...options, autoResetDetailsExpanded })
      await act(() => view.table.nextPage())
      expect(view.openRows()).toEqual(expected)
    },
  )
})
