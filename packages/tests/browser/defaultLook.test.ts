import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { version } from '#version'
import { adapters } from '../harness/defineTable'
import { renderHeaders } from '../harness/markup'
import { box, mountPeople } from '../harness/people'
import { mountTasks } from '../harness/taskList'

const rectOf = (element) => element.getBoundingClientRect()
const textRectOf = (element) => {
  const range = document.createRange()
  range.selectNodeContents(element)
  return range.getBoundingClientRect()
}
const middleOf = ({ top, bottom }) => (top + bottom) / 2

describe.each(adapters)('$name: the look, with nothing set', (ui) => {
  const { h } = ui

  test('a long value takes the line under its label, and a badge beside it keeps its height', async () => {
    const view = await mountTasks(ui, { width: 341, changes: { title: { collapse: 'always' } } })
    await view.open()
    const value = view.one('[data-details-cell=title]')
    expect([
      rectOf(value).top >= rectOf(value.previousSibling).bottom,
      rectOf(value).width,
      rectOf(view.one('dd .badge')).height,
    ]).toEqual([true, rectOf(value.parentElement).width, 22])
  })

  const line = (...content) =>
    h('div', { style: { display: 'flex', alignItems: 'center' } }, ...content)
  test.each([
    ['an icon', () => line(h('svg', { width: 16, height: 16 }), h('b', null, 'Oslo'))],
    [
      'an avatar',
      () => line(h('div', { style: { width: '32px', height: '32px' } }), h('b', null, 'Oslo')),
    ],
    [
      'an icon button',
      () =>
        h(
          'button',
          { style: { display: 'flex', padding: '8px' } },
          h('svg', { width: 16, height: 16 }),
        ),
    ],
  ])('a label is level with a value that starts with %s', async (_, cell) => {
    const view = await mountPeople(ui, {
      width: 380,
      columns: { city: { cell, collapse: 'always' } },
    })
    await view.open()
    const value = view.one('dd b') ? textRectOf(view.one('dd b')) : rectOf(view.one('dd svg'))
    expect(Math.abs(middleOf(textRectOf(view.one('dt'))) - middleOf(value))).toBeLessThanOrEqual(1)
  })

  test.each(['ltr', 'rtl'])(
    'details are in sight at any scroll of a table that is too wide, %s',
    async (direction) => {
      const columns = { name: { cell: () => box(ui, 500) } }
      const view = await mountPeople(ui, {
        width: 300,
        mayScroll: true,
        columns,
        css: `main { direction: ${direction} }`,
      })
      await view.open()
      const container = view.one('[data-container]')
      for (const left of [0, 120, 999]) {
        await view.step(() => container.scrollTo(direction === 'rtl' ? -left : left, 0))
        const [panel, around] = [rectOf(view.one('[data-details-panel]')), rectOf(container)]
        expect([panel.left - around.left, around.right - panel.right].map(Math.round)).toEqual([
          8, 8,
        ])
      }
    },
  )

  test('nothing moves when a DetailsRow gets a class', async () => {
    const details = (row) =>
      h(ui.DetailsRow, {
        key: `d${row.id}`,
        row,
        [ui.classProp]: row.getIsSelected() ? 'selected' : undefined,
      })
    const view = await mountTasks(ui, { width: 358, parts: { details } })
    await view.open()
    const read = () => [view.one('table').offsetHeight, rectOf(view.one('dt')).left]
    const before = read()
    await view.step(() => view.table.getRow('0').toggleSelected())
    await view.step(() => view.table.remeasureColumns())
    expect(read()).toEqual(before)
  })

  test("labels line up with the table's edge, whatever padding the first text has", async () => {
    const view = await mountTasks(ui, {
      width: 358,
      css: '[data-id=key] { padding: 2px } [data-id=detailsToggle] { padding-left: 16px }',
    })
    await view.open()
    expect(rectOf(view.one('dt')).left).toBe(rectOf(view.toggles()[0]).left)
  })

  describe('the header row', () => {
    const filter = ({ column }) =>
      column.getCanFilter()
        ? h('input', { value: column.getFilterValue() ?? '', [ui.onInput]: () => {} })
        : null
    async function readHeaderRow(render, options) {
      const head = (table) =>
        h(
          'thead',
          null,
          renderHeaders(ui, table.getHeaderGroups()),
          h(
            ui.DetailsHeaderRow,
            { key: 'details', table },
            ...(render ? [(each) => render(each.header ?? each)] : []),
          ),
        )
      const view = await mountPeople(ui, { width: 250, parts: { head }, ...options })
      await view.step(() => view.one('[data-details-summary]').click())
      return [
        view.one('[aria-live]').textContent,
        ...view.all('[data-details-header]').map((it) => it.textContent),
      ]
    }

    test('says nothing of a filter whose value is empty', async () => {
      const initialState = { columnFilters: [{ id: 'email', value: '' }] }
      expect(await readHeaderRow(undefined, { initialState })).toEqual([
        'Sort by other columns',
        'Email↕',
        'City↕',
      ])
    })

    test('names each filter', async () =>
      expect(await readHeaderRow(filter)).toEqual([
        'Sort and filter by other columns',
        'Email↕',
        'City↕',
      ]))

    test('has one style of sort button, and offers no filter where there is none', async () =>
      expect(
        await readHeaderRow(undefined, {
          columns: { city: { header: () => h('b', null, 'Town') } },
        }),
      ).toEqual(['Sort by other columns', 'Email↕', 'Town↕']))

    test.each([
      { enableSorting: false },
      version === 8 ? { getSortedRowModel: null } : { defaultColumn: { enableSorting: false } },
    ])('offers no sort with %j', async (options) =>
      expect(await readHeaderRow(filter, options)).toEqual([
        'Filter by other columns',
        'Email',
        'City',
      ]),
    )
  })

  describe('the toggle', () => {
    test.each([
      ['Enter', undefined],
      [' ', undefined],
      ['Enter', { cell: ({ row }) => h(ui.DetailsToggle, { row }) }],
    ])('opens by "%s" in a row that handles keys', async (key, own) => {
      const onKey = vi.fn((event) => event.preventDefault())
      const rowProps = () => ({ [ui.name === 'Vue' ? 'onKeydown' : 'onKeyDown']: onKey })
      const view = await mountPeople(ui, {
        width: 250,
        toggle: !own,
        columns: { name: own },
        parts: { rowProps },
      })
      view.toggles()[0].focus()
      await commands.press(key)
      await view.paint()
      expect([view.openRows(), onKey.mock.calls]).toEqual([['0'], []])
    })

    test('adds no height and no ellipsis to cells of a fixed width', async () => {
      const css = `
        body { line-height: 20px } table { table-layout: fixed }
        [data-id] { box-sizing: border-box; width: 150px; padding: 8px; border: 1px solid; overflow: hidden; text-overflow: ellipsis }
        [data-id=detailsToggle] { width: 40px }`
      const view = await mountPeople(ui, { width: 700, css })
      const { offsetHeight } = view.one('[data-row]')
      await view.resize(400)
      // Only what is inline can be followed by an ellipsis.
      expect([
        view.one('[data-row]').offsetHeight,
        getComputedStyle(view.toggles()[0]).display,
      ]).toEqual([offsetHeight, 'block'])
    })
  })
})
