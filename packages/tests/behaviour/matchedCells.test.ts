import { getMatchedDetailsCells } from '@responsive-collapse/core'
import { describe, expect, test } from 'vitest'
import { baseOptions, createTable, version } from '#version'
import { adapters } from '../harness/defineTable'
import { act, render } from '../harness/renderInJsdom'
import { dataColumns, makeData } from '../harness/tableF'

const matchedIds = (row) => getMatchedDetailsCells(row).map((cell) => cell.column.id)

describe.each(adapters)('$name: the collapsed cells that a search matches', (ui) => {
  /** At 400 px, email, city and notes are in details. Each row renders its matches as it goes. */
  async function search(text, options = {}) {
    const rowProps = (row) => ({ 'data-matched': matchedIds(row).join() })
    const view = await render(ui, { containerWidth: 400, parts: { rowProps }, ...options })
    const type = (value) => act(() => view.table.setGlobalFilter(value))
    await type(text)
    const matched = () => view.all('[data-row]').map((row) => row.dataset.matched)
    return { ...view, type, matched }
  }

  test('follow the search and the width, and are none with no search', async () => {
    const view = await search(undefined)
    expect(view.matched()).toEqual(['', '', ''])
    await view.type('LIMA')
    expect(view.matched()).toEqual(['city'])
    await view.update({ containerWidth: 900 })
    expect(view.matched()).toEqual([''])
    await view.update({ containerWidth: 400 })
    await view.type('paused')
    expect(view.matched()).toEqual([''])
    await view.type('')
    expect(view.matched()).toEqual(['', '', ''])
  })

  test('are all that match, in column order, and none that is hidden', async () => {
    const view = await search('o')
    expect(view.matched()).toEqual(Array(2).fill('email,city,notes').concat('email,notes'))
    await act(() => view.table.setColumnOrder(['name', 'status', 'notes', 'city', 'email']))
    await act(() => view.table.getColumn('city').toggleVisibility())
    expect(view.matched()).toEqual(Array(3).fill('notes,email'))
  })

  test('leave out columns that are not searched, or have no accessor', async () => {
    const columns = [
      ...dataColumns({ email: { enableGlobalFilter: false } }),
      { id: 'menu', responsiveWidth: 100, cell: () => 'Open' },
    ]
    const view = await search('o', {
      columns,
      globalFilterFn: () => true,
      enableGlobalFilter: true,
    })
    expect(view.matched()).toEqual(Array(3).fill('city,notes'))
    await view.update({ enableGlobalFilter: false })
    expect(view.matched()).toEqual(['', '', ''])
  })

  test("go by the table's filter function, and leave the ranks that it gave", async () => {
    const globalFilterFn = (row, id, words, addMeta) => {
      addMeta({ rank: 1 })
      return words.some((word) => row.getValue(id).startsWith(word))
    }
    globalFilterFn.resolveFilterValue = (text) => text.split(' ')
    const view = await search('Oslo Note', { globalFilterFn })
    expect(view.matched()).toEqual(['city,notes', 'notes', 'notes'])
    const { columnFiltersMeta } = view.table.getRow('0')
    expect(Object.keys(columnFiltersMeta)).toEqual(['name', 'status', 'email', 'city'])
  })

  test('are found in rows that a server has filtered', async () => {
    const view = await search('lima', { manualFiltering: true })
    expect(view.matched()).toEqual(['', '', 'city'])
  })
})

describe('the collapsed cells that a search matches', () => {
  const getRows = (globalFilter, { initialState, ...options } = {}) =>
    createTable({
      data: makeData(),
      columns: dataColumns(),
      containerWidth: 400,
      initialState: { globalFilter, ...initialState },
      ...options,
    }).getRowModel().rows

  test('leave out a folded value, which is in sight', () => {
    const columns = dataColumns({ city: { collapseInto: 'name' } })
    expect(getRows('oslo', { columns }).map(matchedIds)).toEqual([[]])
  })

  test('leave out a value whose accessor throws', () => {
    const data = makeData(2).map((each, i) => ({ ...each, owner: i ? null : { name: 'Al' } }))
    const owner = { id: 'owner', accessorFn: (each) => each.owner.name, responsiveWidth: 100 }
    const rows = getRows('a', { data, columns: [...dataColumns(), owner] })
    expect(rows.map(matchedIds)).toEqual([
      ['email', 'owner'],
      ['email', 'city'],
    ])
  })

  test("are none in a group's row, whose values are totals", () => {
    const columns = dataColumns({ city: { aggregationFn: 'unique' } })
    const [group] = getRows('oslo', { columns, initialState: { grouping: ['status'] } })
    expect(group.getValue('city')).toEqual(['Oslo'])
    expect([group, ...group.subRows].map(matchedIds)).toEqual([[], ['city']])
  })

  test('take 0 for a search where TanStack does', () => {
    expect(getRows(0).map(matchedIds)).toEqual(version === 9 ? [['notes']] : [[], [], []])
  })

  test('are none in a table that has no filter function', () => {
    const { globalFilteringFeature: _, ...features } = baseOptions().features ?? {}
    const options = version === 9 ? { features } : { globalFilterFn: 'unknown' }
    expect(getRows('oslo', options).map(matchedIds)).toEqual([[], [], []])
  })

  test('cannot be asked of a table that lacks the feature', () => {
    const [row] = getRows('oslo', { plain: true })
    expect(() => getMatchedDetailsCells(row)).toThrow(
      /ResponsiveCollapse|responsiveCollapseFeature/,
    )
  })
})
