import { describe, expect, test, vi } from 'vitest'
import { adapters } from '../harness/defineTable'
import { act, render } from '../harness/renderInJsdom'
import { dataColumns, makeData } from '../harness/tableF'

describe.each(adapters)('$name: details', (ui) => {
  const withDetails = (props, ...children) => ({
    details: (row) =>
      ui.h(
        ui.DetailsRow,
        { key: `${row.id} details`, row, ...props },
        ...children.map((child) => child(row)),
      ),
  })

  test('go with the toggle when the last column returns, and come back open', async () => {
    const view = await render(ui, { containerWidth: 700 })
    await view.open()
    await view.update({ containerWidth: 800 })
    expect([view.all('[data-id=detailsToggle]'), view.all('tbody tr').length]).toEqual([[], 3])
    await view.update({ containerWidth: 799 })
    expect(view.openRows()).toEqual(['0'])
  })

  test('show a careful cell whose accessor throws for its record, even with hideEmpty', async () => {
    const notes = {
      accessorFn: (record) => record.owner.name,
      id: 'notes',
      cell: ({ row }) => row.original.owner?.name ?? 'Nobody',
    }
    const view = await render(ui, {
      containerWidth: 700,
      columns: dataColumns({ notes }),
      parts: withDetails({ hideEmpty: true }),
    })
    await view.open()
    expect(view.details()).toEqual([['Notes', 'Nobody']])
  })

  test("give renderers the grid's context, display columns included", async () => {
    const onClick = vi.fn()
    const notes = {
      cell: ({ row, table, getValue }) =>
        `${getValue()} of ${table.getRowModel().rows.length}, ${row.original.name}`,
    }
    const action = {
      id: 'action',
      collapse: 'always',
      cell: ({ row }) => ui.h('button', { onClick: () => onClick(row.id) }, 'Go'),
    }
    const view = await render(ui, {
      columns: [...dataColumns({ notes }), action],
      containerWidth: 700,
    })
    await view.open(1)
    expect(view.details()).toEqual([
      ['Notes', 'Note 1 of 3, Bravo'],
      ['Action', 'Go'],
    ])
    await view.click(view.one('dd button'))
    expect(onClick.mock.calls).toEqual([['1']])
  })

  test('use detailsCell in place of cell', async () => {
    const notes = { detailsCell: ({ getValue }) => `Long ${getValue()}` }
    const view = await render(ui, {
      columns: dataColumns({ notes }),
      containerWidth: 700,
      detailsMode: 'always',
    })
    expect(view.details()).toEqual([['Notes', 'Long Note 0']])
  })

  describe('with odd values', () => {
    const values = [null, undefined, '', 0, false, '<b>x</b>']
    const data = makeData(values.length).map((row, i) => ({ ...row, notes: values[i] }))
    const texts = (view, selector) => view.all(selector).map((cell) => cell.textContent)
    const renderOdd = (props) =>
      render(ui, { data, containerWidth: 700, detailsMode: 'always', parts: withDetails(props) })

    test('show the same text as the grid', async () => {
      const view = await renderOdd({})
      const inDetails = texts(view, 'dd')
      await view.update({ containerWidth: 900 })
      expect(inDetails).toEqual(['', '', '', '0', 'false', '<b>x</b>'])
      expect(inDetails).toEqual(texts(view, 'td[data-id=notes]'))
    })

    test('give empty ones a placeholder, or leave them out', async () => {
      expect(texts(await renderOdd({ placeholder: 'none' }), 'dd')).toEqual([
        'none',
        'none',
        'none',
        '0',
        'false',
        '<b>x</b>',
      ])
      expect(texts(await renderOdd({ hideEmpty: true }), 'dd')).toEqual(['0', 'false', '<b>x</b>'])
    })
  })

  test('label a sort-button header in words', async () => {
    const notes = { header: () => ui.h('button', null, 'Sort') }
    const view = await render(ui, {
      columns: dataColumns({ notes }),
      containerWidth: 700,
      detailsMode: 'always',
    })
    expect(view.one('dt').innerHTML).toBe('Notes')
  })

  test('take translated columns and strings while open', async () => {
    const view = await render(ui, { containerWidth: 700, detailsStrings: {} })
    await view.open()
    await view.update({
      columns: [ui.detailsToggleColumn(), ...dataColumns({ notes: { header: 'Notizen' } })],
      detailsStrings: { toggle: 'Mehr', toggleHeader: 'Einzelheiten' },
    })
    expect([
      view.details()[0][0],
      view.one('th').textContent,
      view.toggles()[0].getAttribute('aria-label'),
    ]).toEqual(['Notizen', 'Einzelheiten', 'Mehr'])
  })

  test('can be content of your own', async () => {
    const content = (row) => () =>
      row.getDetailsCells().map((cell) => ui.h(ui.DetailsCell, { key: cell.id, cell, as: 'p' }))
    const view = await render(ui, { containerWidth: 550, parts: withDetails({}, content) })
    await view.open()
    expect(view.all('p').map((p) => [p.dataset.detailsCell, p.textContent])).toEqual([
      ['city', 'Oslo'],
      ['notes', 'Note 0'],
    ])
  })

  test('can be built from the prop getters alone', async () => {
    const name = { cell: ({ row }) => ui.h('button', row.getDetailsToggleProps(), 'More') }
    const details = (row) =>
      row.getIsDetailsExpanded()
        ? ui.h('tr', { key: `${row.id} details` }, ui.h('td', row.getDetailsPanelProps(), 'Mine'))
        : []
    const view = await render(ui, {
      toggle: false,
      columns: dataColumns({ name }),
      containerWidth: 550,
      parts: { details: (row) => [details(row)].flat()[0] },
    })
    await view.open()
    expect(
      document.getElementById(view.toggles()[0].getAttribute('aria-controls')).textContent,
    ).toBe('Mine')
  })

  test('components pass on refs, classes, attributes, handlers and icons', async () => {
    const refs = {}
    const onClick = vi.fn()
    const own = (name) => ({
      [ui.classProp]: name,
      title: name,
      ref: (to) => void (refs[name] = to?.$el ?? to ?? refs[name]),
    })
    const cell = ({ row }) =>
      ui.h(
        ui.DetailsToggle,
        { row, onClick, unstyled: true, ...own('toggle') },
        ({ isExpanded }) => (isExpanded ? 'less' : 'more'),
      )
    const list = (row) => ui.h(ui.DetailsList, { row, style: { color: 'red' }, ...own('list') })
    const view = await render(ui, {
      toggle: false,
      data: makeData(1),
      containerWidth: 700,
      columns: [...dataColumns(), ui.detailsToggleColumn({ cell })],
      parts: withDetails({ ...own('row'), cellProps: { title: 'cell' } }, list),
    })
    await view.open()
    const elements = [
      'button.toggle[title=toggle]:not([style])',
      'tr.row[title=row]',
      'td[title=cell] dl.list[title=list]',
    ].map(view.one)
    expect(elements.map((element) => element.tagName)).toEqual(['BUTTON', 'TR', 'DL'])
    expect([refs.toggle, refs.list]).toEqual([elements[0], elements[2]])
    expect([
      elements[0].textContent,
      elements[0].dataset.state,
      elements[2].style.color,
      onClick.mock.calls.length,
    ]).toEqual(['less', 'open', 'red', 1])
    expect(view.one('[data-row]').lastElementChild.dataset.id).toBe('detailsToggle')
  })

  test('open all at once', async () => {
    const view = await render(ui, { containerWidth: 700 })
    await act(() => view.table.toggleAllDetailsExpanded())
    expect(view.openRows()).toEqual(['0', '1', '2'])
    await act(() => view.table.toggleAllDetailsExpanded())
    expect(view.openRows()).toEqual([])
  })

  test('a checkbox, a link, the toggle and a click on the row each do only their own job', async () => {
    const onRowClick = vi.fn()
    const name = {
      cell: () => ui.h('label', null, ui.h('input', { type: 'checkbox' }), ui.h('b', null, 'Pick')),
    }
    const status = { cell: () => ui.h('a', { href: '#status' }, 'Link') }
    const rowProps = (row) => ({
      onClick: (event) => (onRowClick(), ui.toggleDetailsOnClick(row, event)),
    })
    const view = await render(ui, {
      columns: dataColumns({ name, status }),
      containerWidth: 700,
      parts: { rowProps },
    })
    await view.open()
    expect([view.openRows(), onRowClick.mock.calls.length]).toEqual([['0'], 0])
    for (const selector of ['label b', 'a']) await view.click(view.one(selector))
    expect([view.openRows(), view.one('input').checked]).toEqual([['0'], true])
    await view.click(view.one('td[data-id=email]'))
    expect(view.openRows()).toEqual([])
  })
})
