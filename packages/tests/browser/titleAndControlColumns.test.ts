// The column that names a row and the columns of controls, as found by what their cells show.
import { describe, expect, test, vi } from 'vitest'
import { adapters } from '../harness/defineTable'
import { mountPeople } from '../harness/people'

const NAMES = ['Ann Lee', 'Bo Chen', 'Cy Diaz', 'Di Roy', 'Ed Kim', 'Flo Berg', 'Gus Holm']
const makePosts = (names = NAMES) =>
  names.map((who, i) => ({
    who,
    whoId: i + 1,
    state: i % 3 ? 'Published' : 'Draft',
    day: `${'١٢٣٤٥٦٧'[i]} سبتمبر ٢٠٢٤`,
    time: `2024-05-1${i}T09:30:00Z`,
    town: `Town of ${'ABCDEFG'[i]}`,
  }))

describe.each(adapters)('$name: what the cells show', (ui) => {
  const { h } = ui
  const styled = (style, ...content) => h('div', { style }, ...content)
  const wide = (text) => styled({ width: '200px' }, text)
  const state = { accessorKey: 'state', header: 'State', cell: ({ getValue }) => wide(getValue()) }
  const town = { accessorKey: 'town', header: 'Town', cell: ({ getValue }) => wide(getValue()) }
  const author = { id: 'author', header: 'Author', cell: ({ row }) => wide(row.original.who) }
  const mount = (columns, options) =>
    mountPeople(ui, { width: 343, data: makePosts(), columns, ...options })
  const readNames = (view) => view.toggles().map((toggle) => toggle.ariaLabel)
  const toNames = (names) => names.map((name) => `Details for ${name}`)

  describe('the name', () => {
    test.each([
      ['has no accessor', {}],
      ['has the record as its value', { accessorFn: (record) => record }],
      ['has an id as its value', { id: 'whoId', accessorKey: 'whoId' }],
      ['has no accessor, and priority 1', { responsivePriority: 1 }],
    ])('stays and names the toggles, when it %s', async (_, changes) => {
      const view = await mount([state, { ...author, ...changes }, town])
      expect([view.shown(), readNames(view)]).toEqual([[changes.id ?? 'author'], toNames(NAMES)])
    })

    test.each([
      ['a date in Arabic digits', { accessorKey: 'day' }, ({ getValue }) => getValue()],
      ['a time in words', { accessorKey: 'time' }, ({ row }) => `about ${row.index + 2} hours ago`],
      ['an avatar', { accessorKey: 'town' }, () => h('svg', { width: 32, height: 32 })],
      ['buttons', {}, ({ row }) => h('button', null, row.index % 2 ? 'Start' : 'Stop')],
      ['hidden words', {}, ({ row }) => styled({ display: 'none' }, row.original.town)],
    ])('is found after %s', async (_, keys, render) => {
      const first = { id: 'first', ...keys, cell: (context) => wide(render(context)) }
      expect((await mount([first, author])).shown()).toEqual(['author'])
    })

    test('may have a date under it, and what is hidden beside it is no part of it', async () => {
      const cell = ({ row }) =>
        wide([
          h('p', { key: 1 }, row.original.who),
          h('p', { key: 2 }, 'May 1, 2024'),
          h('p', { key: 3, style: { display: 'none' } }, 'Delete'),
        ])
      const view = await mount([state, { ...author, cell }, town])
      expect([view.shown(), readNames(view)[0]]).toEqual([
        ['author'],
        'Details for Ann Lee May 1, 2024',
      ])
    })

    test('may be in a field', async () => {
      const cell = ({ getValue }) => h('input', { value: getValue(), readOnly: true })
      const view = await mount([{ accessorKey: 'who', cell }, state, town])
      expect([view.shown(), readNames(view)]).toEqual([['who'], toNames(NAMES)])
    })

    test('is not a column of buttons with priority 1', async () => {
      const edit = { id: 'edit', responsivePriority: 1, cell: () => h('button', null, 'Edit') }
      const view = await mount([edit, { accessorKey: 'who', responsivePriority: 2 }, state, town])
      expect(readNames(view)).toEqual(toNames(NAMES))
    })

    test.each([
      ['none', []],
      ['one', makePosts().slice(0, 1)],
    ])('is the same when there were %s at first', async (_, data) => {
      const header = () => wide('Header')
      const columns = [state, author, town].map((column) => ({ ...column, header }))
      const view = await mount(columns, { data })
      await view.update({ data: makePosts() })
      expect([view.shown(), readNames(view)]).toEqual([['author'], toNames(NAMES)])
    })

    test('holds on other rows, whose toggles are named with no style read in their cells', async () => {
      const view = await mount([state, author, town])
      const names = ['Bo Chen', ...Array(6).fill('Ann Lee')]
      const readStyle = vi.spyOn(window, 'getComputedStyle')
      await view.update({ data: makePosts(names) })
      const inCells = readStyle.mock.calls.filter(([box]) => box.matches('td *'))
      expect([view.shown(), readNames(view), inCells]).toEqual([['author'], toNames(names), []])
      await view.open()
      expect(readNames(view)).toEqual(toNames(names))
    })

    test("goes into the app's own string, and leaves the app's own label alone", async () => {
      const detailsStrings = { toggle: (_, name) => `Mehr zu ${name}` }
      const translated = await mount([state, author], { detailsStrings })
      const cell = ({ row }) => h(ui.DetailsToggle, { row, 'aria-label': 'More' })
      const own = await mount([ui.detailsToggleColumn({ cell }), state, author], { toggle: false })
      expect([readNames(translated)[0], readNames(own)[0]]).toEqual(['Mehr zu Ann Lee', 'More'])
    })

    test("is the server's choice, with CollapseStyles", async () => {
      const columns = [author, town, state].map((it) => ({ ...it, responsiveWidth: 220 }))
      expect((await mount(columns, { enableCollapseStyles: true })).shown()).toEqual(['town'])
    })
  })

  describe('a control', () => {
    const button = () => h('button', { key: 'button', style: { width: '24px', padding: 0 } }, '…')
    const list = (style) =>
      h(
        'div',
        { key: 'list', style: { position: 'absolute', ...style } },
        h('a', { href: '#edit' }, 'Edit'),
        h('a', { href: '#delete' }, 'Delete'),
      )
    const link = (content) =>
      h('a', { href: '#record', style: { display: 'block', padding: '0 16px' } }, content)

    test.each([
      ['beside a list with no display', () => [button(), list({ display: 'none' })]],
      ['after an invisible list', () => [list({ visibility: 'hidden', left: 0 }), button()]],
      ['in a padded link', () => link(button())],
      ['that shows under the pointer', () => styled({ opacity: 0 }, button())],
    ])('stays, %s', async (_, render) => {
      const menu = { id: 'menu', cell: () => h('div', null, render()) }
      expect((await mount([author, town, menu])).shown()).toEqual(['author', 'menu'])
    })

    test('is not two buttons in a link', async () => {
      const menu = {
        id: 'menu',
        cell: () => link(h('div', null, button(), h('b', null, button()))),
      }
      expect((await mount([author, town, menu])).shown()).toEqual(['author'])
    })

    test.each([
      ['a drawing', () => h('svg', { width: 16, height: 16 })],
      ['a dot', () => styled({ width: '16px', height: '16px' })],
    ])('returns when rows arrive that show only a name and %s', async (_, cell) => {
      const columns = [
        { accessorKey: 'who', header: 'Who' },
        { accessorKey: 'whoId', header: 'On', cell },
        { ...town, header: () => wide('Town of birth') },
        { id: 'select', cell: () => h('input', { type: 'checkbox' }) },
      ]
      const late = await mount(columns, { width: 260, data: [] })
      await late.update({ data: makePosts() })
      expect(late.shown()).toEqual(['who', 'whoId', 'select'])
    })

    test('is not a wide select that mounts in a hidden tab', async () => {
      const cell = () => h('select', { style: { width: '180px' } })
      const view = await mount([author, { id: 'role', cell }], {
        html: '<div data-mount hidden></div>',
      })
      await view.step(() => (view.host.hidden = false))
      expect(view.shown()).toEqual(['author'])
    })
  })

  test('the console says once which column names the rows, when columns first collapse', async () => {
    const { calls } = vi.mocked(console.info).mock
    const view = await mount([state, author, town], { width: 900 })
    expect(calls).toEqual([])
    await view.resize(343)
    await view.resize(500)
    expect(calls).toEqual([
      [expect.stringMatching(/"author" names the rows.*responsivePriority: 1/)],
    ])
  })

  test('the console says nothing if a column has a priority, and explainFit has what was measured', async () => {
    const view = await mount([state, { ...author, responsivePriority: 1 }])
    expect([vi.mocked(console.info).mock.calls, ui.explainFit(view.table)[0]]).toEqual([
      [],
      {
        id: 'state',
        place: 'details',
        priority: 10000,
        need: 216,
        reason: 'Needs 216 px, and 87 are left',
      },
    ])
  })

  test('a label has a space between the items of a flex box, and none inside a word', async () => {
    const header = () =>
      styled(
        { display: 'flex' },
        h('span', null, h('b', null, 'P'), 'rice'),
        h('span', null, 'excl. VAT'),
      )
    const view = await mount([author, { ...town, header }])
    expect(view.table.getColumn('town').getDetailsLabel()).toBe('Price excl. VAT')
  })
})
