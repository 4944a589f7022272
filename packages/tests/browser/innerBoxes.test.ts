// Tables whose cells have their look, or a link, on a box inside each `td`.
import { describe, expect, test, vi } from 'vitest'
import { adapters } from '../harness/defineTable'
import { renderHeaders } from '../harness/markup'
import { tapAt } from '../harness/mouse'
import { mountPeople, peopleColumns } from '../harness/people'
import { makeData } from '../harness/tableF'

const rectOf = (element) => element.getBoundingClientRect()
const readText = (box) => [getComputedStyle(box).color, getComputedStyle(box).fontSize]
const BOXED = 'td, th { padding: 0 } .box { display: block; padding: 10px 12px; font-size: 12px }'

describe.each(adapters)('$name: a box in each cell', (ui) => {
  const { h } = ui

  /** `tag` and `props` are the box's. */
  function mountBoxed({ tag = 'div', props, css = '', ...options } = {}) {
    const wrap = (content) => h(tag, { [ui.classProp]: 'box', ...props }, content)
    const renderCell = (cell) =>
      h(
        'td',
        { key: cell.id, 'data-id': cell.column.id },
        wrap(ui.flex(cell.column.columnDef.cell, cell.getContext())),
      )
    const renderRow = (row) => [
      h('tr', { key: row.id, 'data-row': row.id }, row.getVisibleCells().map(renderCell)),
      h(ui.DetailsRow, { key: `${row.id} details`, row }),
    ]
    const head = (table) =>
      h(
        'thead',
        null,
        renderHeaders(ui, table.getHeaderGroups()),
        h(ui.DetailsHeaderRow, { key: 'details', table }),
      )
    const body = (table) => h('tbody', null, table.getRowModel().rows.flatMap(renderRow))
    return mountPeople(ui, { width: 300, css: BOXED + css, parts: { head, body }, ...options })
  }
  const readOurs = (view) => [view.toggles()[0], view.one('dt'), view.one('dd')].map(readText)

  describe('labels, values and the toggle', () => {
    test.each([
      ['on a dark page', 'main { background: #111 } .box, th { color: #eee }'],
      ['in oklch', 'main { background: oklch(.2 0 0) } .box, th { color: oklch(.9 .01 250) }'],
      ['on a light page', '.box { color: #445 }'],
      ['on the td', 'main { background: #111 } [data-id] { color: #eee }'],
    ])('have the colour and size of the text, %s', async (_, css) => {
      const view = await mountBoxed({ css: `${css} [data-id=detailsToggle] .box { all: unset }` })
      await view.open()
      expect(readOurs(view)).toEqual(Array(3).fill(readText(view.one('[data-id=name] .box'))))
    })

    test('follow a change of theme', async () => {
      const css =
        '.dark { background: #111 } .dark td:not([data-id=detailsToggle]) .box { color: #eee }'
      const view = await mountBoxed({ css })
      await view.open()
      const readColors = () => readOurs(view).map(([color]) => color)
      await view.step(() => view.stage.classList.add('dark'))
      expect(readColors()).toEqual(Array(3).fill('rgb(238, 238, 238)'))
      await view.step(() => view.stage.classList.remove('dark'))
      expect(readColors()).toEqual(Array(3).fill('rgb(0, 0, 0)'))
    })

    test.each([
      ['blue and large', 'color: blue; font-size: 20px'],
      ['white on a badge', 'color: white; background: navy; font-size: 14px'],
    ])('do not take the look of a name that is %s', async (_, look) => {
      const css = `.box { font-size: 14px } [data-id=name] .box { ${look} }`
      const view = await mountBoxed({ width: 170, css })
      await view.open()
      expect([view.shown(), readOurs(view)]).toEqual([
        ['name'],
        Array(3).fill(['rgb(0, 0, 0)', '14px']),
      ])
    })

    test("keep the app's own colour for details", async () => {
      const view = await mountBoxed({
        css: '.box { color: #445 } [data-details-row] { color: navy }',
      })
      await view.open()
      expect(readText(view.one('dd'))[0]).toBe('rgb(0, 0, 128)')
    })

    test('take no reading on other rows', async () => {
      const view = await mountBoxed({ css: 'main { background: #111 } .box { color: #eee }' })
      const readStyle = vi.spyOn(CSSStyleDeclaration.prototype, 'getPropertyValue')
      await view.update({ data: makeData(6).reverse(), getRowId: (row) => row.id })
      expect(readStyle.mock.calls.flat()).not.toContain('color')
    })
  })

  test.each([
    ['the padding is on the box', '', '10px 12px'],
    ['cells have a height', '.box { padding: 0 } td { height: 48px; padding: 0 6px }', '8px 6px'],
    ['nothing has padding', '.box { padding: 0 }', '8px'],
  ])('details have room around them, when %s', async (_, css, padding) => {
    const view = await mountBoxed({ css, width: 220 })
    await view.open()
    expect(getComputedStyle(view.one('[data-details-row] > td')).padding).toBe(padding)
  })

  test.each([
    ['the cell', '.box { padding: 0 } td { padding: 8px } td:first-child { padding-left: 16px }'],
    ['the box', '.box { padding: 0 16px } td { height: 40px }'],
  ])('the toggle is whole in a box that clips, with padding on %s', async (_, padding) => {
    const css = `table { table-layout: fixed } .box { overflow: hidden } ${padding}
      [data-id=detailsToggle] { width: 40px; box-sizing: border-box }`
    const view = await mountBoxed({ css })
    const isWhole = (toggle) => {
      const { left, right, top, bottom, x, y } = rectOf(toggle)
      const edges = [
        [left + 1, y + 12],
        [right - 1, y + 12],
        [x + 12, top + 1],
        [x + 12, bottom - 1],
      ]
      return edges.every((point) => document.elementFromPoint(...point) === toggle)
    }
    expect(view.toggles().map(isWhole)).toEqual(Array(6).fill(true))
    await view.update({ data: makeData(6, 6), getRowId: (row) => row.id })
    expect(view.toggles().map(isWhole)).toEqual(Array(6).fill(true))
  })

  test.each([
    ['on it', 12],
    ['beside it', 27],
  ])("a tap %s is the toggle's alone, inside a router's link", async (_, offset) => {
    const [onLink, onToggle] = [vi.fn((event) => event.preventDefault()), vi.fn()]
    const cell = ({ row }) => h(ui.DetailsToggle, { row, onClick: onToggle })
    const view = await mountBoxed({
      tag: 'a',
      props: { href: '#record', onClick: onLink },
      toggle: false,
      columns: [ui.detailsToggleColumn({ cell }), ...peopleColumns()],
    })
    const { x, y } = rectOf(view.toggles()[0])
    await tapAt(x + offset, y + 12)
    await view.paint()
    expect([view.openRows(), onToggle.mock.calls.length, onLink.mock.calls, location.hash]).toEqual(
      [['0'], 1, [], ''],
    )
  })

  test('the toggle for all rows follows no link around it', async () => {
    const header = ({ table }) => h('a', { href: '#sort' }, h(ui.DetailsToggleAll, { table }))
    const columns = [ui.detailsToggleColumn({ header }), ...peopleColumns()]
    const view = await mountBoxed({ toggle: false, columns })
    await view.step(() => view.one('[data-details-toggle-all]').click())
    expect([view.openRows().length, location.hash]).toEqual([6, ''])
  })

  describe('text that is cut', () => {
    const NAME = 'some.very.long.dotted.name.of.a.release.in.the.list.mkv'
    const CUT = 'display: block; overflow: hidden; white-space: nowrap; text-overflow: ellipsis'
    const isCut = (box) => box.scrollWidth > box.clientWidth
    const mountNames = (css, changes) =>
      mountPeople(ui, {
        width: 300,
        css,
        data: makeData(3).map((row) => ({ ...row, name: NAME, city: NAME })),
        columns: Object.fromEntries(
          ['name', 'city'].map((id) => [
            id,
            { cell: ({ getValue }) => h('p', null, h('b', null, getValue())), ...changes },
          ]),
        ),
      })

    test.each([
      ['its own max-width', `b { ${CUT}; max-width: 82px }`],
      ['the width of a box around it', `b { ${CUT} } p { width: 82px }`],
    ])('by %s stays so in an open row, and in details', async (_, css) => {
      const view = await mountNames(css)
      const { offsetHeight } = view.one('[data-row]')
      await view.open()
      // Firefox does not tell which boxes a stylesheet gives a width, so there the text is shown whole.
      const staysCut = 'computedStyleMap' in Element.prototype
      expect([
        view.one('[data-row]').offsetHeight === offsetHeight,
        isCut(view.one('[data-row] b')),
        isCut(view.one('dd b')),
      ]).toEqual([staysCut, staysCut, staysCut])
    })

    test('only after its row was first opened is whole when that opens again', async () => {
      const view = await mountNames(`.cut b { ${CUT} }`, { accessorFn: () => 'Ann Lee' })
      await view.open()
      await view.open()
      await view.step(() => {
        view.stage.classList.add('cut')
        view.one('[data-row] b').textContent = NAME
        view.table.remeasureColumns()
      })
      expect(isCut(view.one('[data-row] b'))).toBe(true)
      await view.open()
      expect(isCut(view.one('[data-row] b'))).toBe(false)
    })
  })
})
