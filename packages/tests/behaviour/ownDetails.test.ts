import { describe, expect, test, vi } from 'vitest'
import { shallowRef } from 'vue'
import { adapters } from '../harness/defineTable'
import { problems } from '../harness/lifecycle'
import { withRenderCell } from '../harness/markup'
import { act, render } from '../harness/renderInJsdom'
import { dataColumns, groupedColumns, makeData } from '../harness/tableF'

describe.each(adapters)('$name', (ui) => {
  const texts = (view, selector) => view.all(selector).map((box) => box.textContent)
  const shout = (cell) => ui.h('b', null, `${cell.getValue()}!`)

  describe("the app's own cells", () => {
    const inCell = (node, key) => ui.h('tr', { key }, ui.h('td', null, node))

    test.each(['DetailsRow', 'DetailsPanel', 'DetailsList'])('render in %s', async (name) => {
      const details = (row) => {
        const node = withRenderCell(ui, ui[name], { key: `${row.id} details`, row }, shout)
        return name === 'DetailsRow' ? node : inCell(node, `${row.id} details`)
      }
      const view = await render(ui, {
        columns: dataColumns({ notes: { detailsCell: () => 'replaced' } }),
        containerWidth: 700,
        detailsMode: 'always',
        parts: { details },
      })
      expect(texts(view, 'dt')).toEqual(['Notes', 'Notes', 'Notes'])
      expect(texts(view, '[data-details-cell=notes] b')).toEqual(['Note 0!', 'Note 1!', 'Note 2!'])
    })

    test('render in FoldedCells', async () => {
      const name = { cell: ({ cell }) => withRenderCell(ui, ui.FoldedCells, { cell }, shout) }
      const view = await render(ui, {
        columns: dataColumns({ name, notes: { collapseInto: 'name' } }),
        containerWidth: 700,
      })
      expect(texts(view, '[data-details-cell=notes]')).toEqual(['Note 0!', 'Note 1!', 'Note 2!'])
    })

    test('may render nothing, and give way to the placeholder', async () => {
      const details = (row) =>
        withRenderCell(
          ui,
          ui.DetailsRow,
          { key: `${row.id} details`, row, placeholder: '—' },
          (cell) => (cell.row.index === 1 ? null : shout(cell)),
        )
      const view = await render(ui, {
        data: makeData().map((record, i) => (i === 2 ? { ...record, notes: '' } : record)),
        containerWidth: 700,
        detailsMode: 'always',
        parts: { details },
      })
      expect(texts(view, 'dd')).toEqual(['Note 0!', '', '—'])
    })
  })

  test('detailsProps as a function gives each row its own class and handler', async () => {
    const onClick = vi.fn()
    const detailsProps = (cell) =>
      cell.row.index ? { class: cell.getValue(), onClick: () => onClick(cell.id) } : undefined
    const view = await render(ui, {
      columns: groupedColumns({ collapse: 'always', detailsProps }),
      containerWidth: 900,
      detailsMode: 'always',
    })
    const cities = view.all('[data-details-cell=city]')
    expect(cities.map((it) => it.parentElement.className)).toEqual(['', 'Buenos Aires', 'Lima'])
    await view.click(cities[2])
    expect(onClick.mock.calls).toEqual([['2_city']])
  })

  test('detailsLabel as a function follows the language, with the same columns', async () => {
    const words = { en: { notes: 'Remarks' }, de: { notes: 'Notizen' } }
    const language = shallowRef('en')
    const detailsLabel = (column) => words[language.value][column.id]
    const view = await render(ui, {
      columns: dataColumns({ notes: { detailsLabel } }),
      containerWidth: 700,
    })
    await view.open()
    expect(view.details()).toEqual([['Remarks', 'Note 0']])
    language.value = 'de'
    await view.update({})
    expect(view.details()).toEqual([['Notizen', 'Note 0']])
  })

  test('a function that returns the wrong type warns, and is ignored', async () => {
    const notes = { detailsLabel: () => 7, detailsProps: () => 'red' }
    const view = await render(ui, { columns: dataColumns({ notes }), containerWidth: 700 })
    await view.open()
    expect(view.details()).toEqual([['Notes', 'Note 0']])
    expect(problems.splice(0)).toEqual([
      expect.stringContaining('detailsLabel of column "notes" must be a string'),
      expect.stringContaining('detailsProps of column "notes" must be an object'),
    ])
  })

  const renderWithToggleAll = (options) =>
    render(ui, {
      toggle: false,
      columns: [
        ui.detailsToggleColumn({ header: ({ table }) => ui.h(ui.DetailsToggleAll, { table }) }),
        ...dataColumns(),
      ],
      containerWidth: 700,
      ...options,
    })
  const findToggleAll = (view) => view.one('[data-details-toggle-all]')

  describe('DetailsToggleAll', () => {
    test('opens and closes every row, and tells whether all are open', async () => {
      const onClick = vi.fn()
      const view = await renderWithToggleAll({ parts: { headerProps: () => ({ onClick }) } })
      const read = () => [
        findToggleAll(view).ariaExpanded,
        findToggleAll(view).textContent,
        view.openRows(),
      ]
      expect(findToggleAll(view).ariaLabel).toBe('Details for all rows')
      await view.click(findToggleAll(view))
      expect(read()).toEqual(['true', '−', ['0', '1', '2']])
      await view.open(1)
      expect(read()).toEqual(['false', '+', ['0', '2']])
      await view.open(1)
      await view.click(findToggleAll(view))
      expect(read()).toEqual(['false', '+', []])
      expect(onClick).not.toHaveBeenCalled()
    })

    test('takes its name from detailsStrings', async () => {
      const view = await renderWithToggleAll({ detailsStrings: { toggleAll: 'Alle' } })
      expect(findToggleAll(view).ariaLabel).toBe('Alle')
    })

    test.each([
      ['one row opens at a time', { detailsMode: 'single' }],
      ['no row has details', { getRowCanExpandDetails: () => false }],
    ])('is absent when %s', async (_, options) => {
      const view = await renderWithToggleAll(options)
      expect([view.all('th[data-id=detailsToggle]').length, findToggleAll(view)]).toEqual([1, null])
    })
  })

  describe('getRowCanExpandDetails', () => {
    const data = makeData().map((record, i) => (i === 1 ? { ...record, notes: '' } : record))
    const options = { data, getRowCanExpandDetails: (row) => !!row.original.notes }
    const toggleIds = (view) => view.toggles().map((toggle) => toggle.dataset.detailsToggle)

    test('leaves a row its cell and no toggle, until it has something to show', async () => {
      const view = await renderWithToggleAll(options)
      expect(toggleIds(view)).toEqual(['0', '2'])
      expect(view.all('td[data-id=detailsToggle]')).toHaveLength(3)
      await view.update({ data: makeData() })
      expect(toggleIds(view)).toEqual(['0', '1', '2'])
      await view.update({ getRowCanExpandDetails: (row) => row.index === 2 })
      expect(toggleIds(view)).toEqual(['2'])
    })

    test("leaves a toggle, by the manual's recipe, where only buttons have collapsed", async () => {
      const view = await render(ui, {
        columns: [
          ...dataColumns({ notes: { collapse: 'never' } }),
          { id: 'actions', collapse: 'always', cell: () => ui.h('button', null, 'Edit') },
        ],
        getRowCanExpandDetails: (row) =>
          row.getDetailsCells().some((cell) => !cell.column.accessorFn || cell.getValue() != null),
        containerWidth: 900,
      })
      await view.open()
      expect([toggleIds(view), view.one('dd').textContent]).toEqual([['0', '1', '2'], 'Edit'])
    })

    test('keeps that row closed when all open, and does not wait for it', async () => {
      const view = await renderWithToggleAll(options)
      await view.click(findToggleAll(view))
      expect(view.openRows()).toEqual(['0', '2'])
      await view.open(0)
      expect(view.openRows()).toEqual(['2'])
      await view.open(0)
      expect(findToggleAll(view).ariaExpanded).toBe('true')
    })

    test("keeps it closed with detailsMode: 'always'", async () => {
      const view = await renderWithToggleAll({ ...options, detailsMode: 'always' })
      expect(view.openRows()).toEqual(['0', '2'])
    })

    test.each(['multiple', 'always'])('opens it by its id, in the mode %s', async (detailsMode) => {
      const view = await renderWithToggleAll({ ...options, detailsMode })
      await act(() => view.table.getRow('1').toggleDetailsExpanded(true))
      expect(view.openRows()).toContain('1')
    })

    test('leaves an open row open when its last value is emptied', async () => {
      const view = await renderWithToggleAll({
        ...options,
        data: makeData(),
        getRowId: (it) => it.id,
      })
      await view.open(1)
      await view.update({ data })
      expect(view.openRows()).toEqual(['r1'])
      await view.open(1)
      expect(toggleIds(view)).toEqual(['r0', 'r2'])
    })
  })

  test.each([[null], [false], ['0'], [7], [[true]]])(
    'detailsExpanded restored as %j warns once, opens no row, and toggles',
    async (detailsExpanded) => {
      const view = await renderWithToggleAll({ initialState: { detailsExpanded } })
      expect(view.openRows()).toEqual([])
      await view.open(1)
      expect(view.openRows()).toEqual(['1'])
      expect(problems.splice(0)).toEqual([expect.stringContaining('detailsExpanded must be true')])
    },
  )
})
