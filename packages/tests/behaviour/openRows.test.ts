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

  const withoutId = (rows) => rows.map(({ id, ...rest }) => rest)
  const tick = (rows, time) =>
    rows.map((row, i) => ({ ...row, price: time + i, at: `${time}:${i}` }))

  test.each([
    ['an id', makeData(6)],
    ['no id', withoutId(makeData(6))],
    ['no id, in a table of one row', withoutId(makeData(1))],
  ])('stay while two fields of every record change, given %s', async (_, data) => {
    const view = await openFirst({ data: tick(data, 0) })
    for (const time of [10, 20, 30]) await view.update({ data: tick(data, time) })
    expect(view.openRows()).toEqual(['0'])
  })

  test('stay while the name that tells a record apart is typed in', async () => {
    const data = ['Ann', 'Bo', 'Cy'].map((name) => ({ name, status: 'Active' }))
    const view = await openFirst({ data })
    await view.update({ data: data.with(0, { name: 'Anna', status: 'Active' }) })
    expect(view.openRows()).toEqual(['0'])
  })

  test.each([
    ['one level down', (row) => ({ node: row })],
    ['one level down, with no id', ({ id, ...row }) => ({ kind: 'person', node: row })],
    ['alike but for the id', ({ id }) => ({ id, name: 'Same', status: 'Same' })],
  ])('close when other records arrive, with their fields %s', async (_, shape) => {
    const view = await openFirst({ data: makeData(6).map(shape) })
    await view.update({ data: makeData(6, 6).map(shape) })
    expect(view.openRows()).toEqual([])
  })

  test('stay through an edit of records that refer to themselves', async () => {
    const link = (rows) => rows.map((row) => Object.assign(row, { self: row, all: rows }))
    const view = await openFirst({ data: link(makeData()) })
    await view.update({ data: link(makeData().map((row) => ({ ...row, notes: 'Edited' }))) })
    expect(view.openRows()).toEqual(['0'])
  })

  test("follow a server's filter whose value refers to itself", async () => {
    const filterBy = (name) => {
      const value = { name }
      return act(() => view.table.setGlobalFilter(Object.assign(value, { self: value })))
    }
    const view = await render(ui, { containerWidth: 700, manualFiltering: true })
    await filterBy('a')
    await view.open()
    await filterBy('a')
    expect(view.openRows()).toEqual(['0'])
    await filterBy('b')
    expect(view.openRows()).toEqual([])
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
