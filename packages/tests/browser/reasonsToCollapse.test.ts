import { describe, expect, test, vi } from 'vitest'
import { adapters } from '../harness/defineTable'
import { renderRow } from '../harness/markup'
import { mouse } from '../harness/mouse'
import { box, leaveSpare, mountPeople, PEOPLE, peopleColumns } from '../harness/people'
import { makeData } from '../harness/tableF'

describe.each(adapters)('$name: columns leave only for a reason', (ui) => {
  const { h } = ui
  const declared = peopleColumns().map((column) => ({ ...column, responsiveWidth: 160 }))

  /** Rows, and after them what `meta` gives for a row that spans the table. */
  const withNote = (table) => {
    const { meta } = table.options
    const colSpan = table.getVisibleLeafColumns().length
    return h(
      'tbody',
      null,
      table.getRowModel().rows.flatMap((row) => renderRow(ui, row)),
      meta
        ? h('tr', { key: 'note' }, h('td', { colSpan, style: meta.style }, meta.content?.()))
        : null,
    )
  }

  describe.each([
    ['measured', peopleColumns()],
    ['declared', declared],
  ])('with %s widths', (_, columns) => {
    test.each([
      ['a long line', { content: () => h('pre', null, 'x'.repeat(120)) }],
      ['a box of a pixel width', { content: () => box(ui, 1000) }],
      ['a width of its own', { style: { minWidth: '1000px' } }],
    ])('none leaves for a spanning row with %s', async (_, meta) => {
      const onCollapsedColumnsChange = vi.fn()
      const view = await mountPeople(ui, {
        width: 700,
        mayScroll: true,
        columns,
        meta: undefined,
        parts: { body: withNote },
        onCollapsedColumnsChange,
      })
      const cell = view.one('td[data-id=city]')
      await view.update({ meta })
      await view.resize(701)
      await view.step(() => view.table.remeasureColumns())
      expect(view.stage.scrollWidth).toBe(701)
      await view.update({ meta: '' })
      expect([
        cell.isConnected,
        onCollapsedColumnsChange.mock.calls,
        view.one('[data-scrollable]'),
      ]).toEqual([true, [], null])
    })

    test.each(['table', '.wide'])(
      'none leaves while the pixel width of %s is in transition',
      async (selector) => {
        const onCollapsedColumnsChange = vi.fn()
        const view = await mountPeople(ui, {
          width: 1000,
          mayScroll: true,
          columns,
          css: `main ${selector} { width: var(--width, 950px); transition: width .1s }`,
          meta: { content: () => h('div', { [ui.classProp]: 'wide' }) },
          parts: { body: withNote },
          onCollapsedColumnsChange,
        })
        view.stage.style.setProperty('--width', '650px')
        await view.resize(700)
        await view.paint(10)
        expect(onCollapsedColumnsChange.mock.calls).toEqual([])
      },
    )

    test('those that left for buttons under the pointer return when it has gone', async () => {
      const actions = {
        id: 'actions',
        collapse: 'never',
        responsiveWidth: columns[0].responsiveWidth && 20,
        cell: () =>
          h('div', { [ui.classProp]: 'buttons' }, box(ui, columns === declared ? 500 : 150)),
      }
      const css = 'tr:not(:hover) .buttons { display: none }'
      const view = await mountPeople(ui, { css, columns: [...columns, actions] })
      if (columns === declared) await view.resize(690)
      else await leaveSpare(view, 30)
      for (let time = 0; time < 5; time++) {
        await mouse.hover(view.one('td[data-id=name]'))
        await view.paint()
        expect(view.shown()).not.toContain('city')
        await mouse.leave()
        await view.paint()
        expect(view.shown()).toEqual([...PEOPLE, 'actions'])
      }
    })
  })

  test('none leaves for a wide caption', async () => {
    const head = () => h('caption', null, h('pre', null, 'x'.repeat(120)))
    const view = await mountPeople(ui, { width: 700, mayScroll: true, parts: { head } })
    expect(view.shown()).toEqual(PEOPLE)
  })

  describe('after placeholders', () => {
    const bar = () => box(ui, 120)
    const barWhileLoading = ({ table, getValue }) => (table.options.meta ? bar() : getValue())

    test.each([
      ['empty records', Array(6).fill({})],
      ['the same records', makeData(6)],
    ])('drawn for %s, all return', async (_, data) => {
      const defaultColumn = { cell: barWhileLoading }
      const view = await mountPeople(ui, { width: 440, data, defaultColumn, meta: 'loading' })
      expect(view.shown().length).toBe(2)
      await view.update({ data: makeData(6), meta: '' })
      expect(view.shown()).toEqual(PEOPLE)
      await view.update({ meta: 'loading' })
      await view.update({ data: makeData(6, 6), meta: '' })
      expect(view.shown()).toEqual(PEOPLE)
    })

    test('drawn by hand while there are no rows, all return', async () => {
      const body = (table) => {
        const { rows } = table.getRowModel()
        const bars = table
          .getVisibleLeafColumns()
          .map(({ id }) => h('td', { key: id }, id === 'detailsToggle' ? null : bar()))
        return h(
          'tbody',
          null,
          rows.length ? rows.flatMap((row) => renderRow(ui, row)) : h('tr', null, bars),
        )
      }
      const view = await mountPeople(ui, { width: 400, data: [], parts: { body } })
      expect(view.table.getIsSomeColumnsCollapsed()).toBe(true)
      await view.update({ data: makeData(6) })
      expect(view.shown()).toEqual(PEOPLE)
    })
  })

  test("those that left for a row's editors return with them gone, the edited ones too", async () => {
    const cell = ({ table, row, getValue }) =>
      table.options.meta === row.id ? box(ui, 170, getValue()) : getValue()
    const view = await mountPeople(ui, { width: 450, defaultColumn: { cell }, meta: undefined })
    await view.update({ meta: '2' })
    expect(view.shown()).toEqual(['name', 'status'])
    await view.update({ meta: '' })
    expect(view.shown()).toEqual(PEOPLE)
  })

  test('one does not go on flickering for a figure that swings', async () => {
    const onCollapsedColumnsChange = vi.fn()
    const status = { cell: ({ table }) => box(ui, table.options.meta, 'Live') }
    const view = await mountPeople(ui, {
      width: 400,
      columns: { status },
      meta: 40,
      onCollapsedColumnsChange,
    })
    for (let i = 0; i < 12; i++) await view.update({ meta: i % 2 ? 40 : 120 })
    onCollapsedColumnsChange.mockClear()
    for (let i = 0; i < 4; i++) await view.update({ meta: i % 2 ? 40 : 120 })
    expect(onCollapsedColumnsChange.mock.calls).toEqual([])
  })
})
