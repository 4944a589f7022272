import { describe, expect, test } from 'vitest'
import { adapters } from '../harness/defineTable'
import { onCleanUp } from '../harness/lifecycle'
import { box, leaveSpare, mountPeople, PEOPLE } from '../harness/people'
import { collapsedIds, makeData } from '../harness/tableF'
import { createTaskColumns, mountTasks } from '../harness/taskList'

const readWidths = (view) =>
  Object.fromEntries(
    view.all('th').map((cell) => [cell.dataset.id, cell.getBoundingClientRect().width]),
  )

describe.each(adapters)('$name: the fit, with nothing set', (ui) => {
  const { h } = ui

  test('a task list that fits is untouched, also after it has been narrow', async () => {
    const plain = await mountTasks(ui, { width: 960, isSized: true, setup: { plain: true } })
    const view = await mountTasks(ui, { width: 960, isSized: true })
    expect([readWidths(view), view.all('th[style], td[style]')]).toEqual([readWidths(plain), []])
    await view.resize(700)
    const { title, key, status } = readWidths(view)
    expect([title > 350, Math.max(key, status) < 110]).toEqual([true, true])
    await view.resize(358)
    await view.resize(960)
    expect([readWidths(view), view.all('th[style], td[style]')]).toEqual([readWidths(plain), []])
  })

  test('widths that a browser would shrink cost no column', async () => {
    const view = await mountPeople(ui, { width: 450, css: 'th, td { width: 150px }' })
    expect([view.shown(), view.all('th[style]')]).toEqual([PEOPLE, []])
  })

  test.each(['th, td', 'td'])('a min-width on %s costs a fixed layout no column', async (cells) => {
    const css = `table { table-layout: fixed } ${cells} { min-width: 300px }`
    const plain = await mountPeople(ui, { width: 900, css, setup: { plain: true } })
    const view = await mountPeople(ui, { width: 900, css })
    expect([readWidths(view), view.all('th[style], td[style]')]).toEqual([readWidths(plain), []])
  })

  test.each([
    ['in a flex box', (boxes) => h('div', { style: { display: 'flex', flexWrap: 'wrap' } }, boxes)],
    ['in a line', (boxes) => h('div', { style: { whiteSpace: 'normal' } }, boxes)],
  ])("a header's fields may wrap %s", async (_, wrap) => {
    const header = () => wrap([0, 1].map((key) => h('input', { key, style: { width: '96px' } })))
    const view = await mountPeople(ui, {
      width: 700,
      columns: Object.fromEntries(PEOPLE.map((id) => [id, { header }])),
    })
    expect(view.shown()).toEqual(PEOPLE)
  })

  test.each([false, true])('a phone shows titles and menus, with sizes: %s', async (isSized) => {
    const view = await mountTasks(ui, { width: 358, isSized })
    const { title, detailsToggle, select, menu } = readWidths(view)
    expect([view.shown(), title >= 120, Math.max(detailsToggle, select, menu) <= 41]).toEqual([
      ['select', 'key', 'title', 'menu'],
      true,
      true,
    ])
  })

  test('text that has given way goes under a wide badge, and is whole while its row is open', async () => {
    const view = await mountTasks(ui, { width: 340, css: '.badge { min-width: 100px }' })
    const [badge, text] = [view.one('.badge'), view.one('.cut')]
    expect([text.offsetTop > badge.offsetTop, text.offsetWidth >= 104]).toEqual([true, true])
    await view.open()
    expect([view.shown().includes('title'), text.scrollWidth - text.clientWidth]).toEqual([true, 0])
  })

  test('controls give up wide padding while columns are collapsed, and only then', async () => {
    const css = '[data-id=select], [data-id=menu] { padding: 8px 24px }'
    const view = await mountTasks(ui, {
      width: 700,
      css,
      changes: { title: { cell: () => box(ui, 150, 'Export') } },
    })
    const { select, menu } = readWidths(view)
    expect([select >= 60, menu >= 72]).toEqual([true, true])
    await view.resize(430)
    expect(readWidths(view)).toMatchObject({ detailsToggle: 40, menu: 40 })
    await view.resize(375)
    expect([view.shown(), readWidths(view).menu]).toEqual([['select', 'key', 'title', 'menu'], 40])
  })

  test('cut text gives way no further than half of wrapWidth', async () => {
    const view = await mountTasks(ui, { width: 358, changes: { key: { responsivePriority: 1 } } })
    const others = 358 - readWidths(view).title
    await view.resize(Math.ceil(others) + 121)
    expect(view.shown()).toContain('title')
    await view.resize(Math.floor(others) + 118)
    expect(view.shown()).not.toContain('title')
  })

  test.each([
    ['no sizes', {}],
    ['sizes', { isSized: true }],
    ['a fixed layout', { isSized: true, css: 'table { table-layout: fixed }' }],
  ])('controls stay, and take no spare room, with %s', async (_, options) => {
    const drag = { id: 'drag', cell: () => h('span', { style: { cursor: 'grab' } }, '::') }
    const changes = {
      title: { collapse: 'always' },
      status: { collapseBelow: 500 },
      city: { collapseBelow: 500 },
    }
    const css = `${options.css ?? ''} ${options.isSized ? '[data-id=drag] { width: 40px }' : ''}`
    const view = await mountTasks(ui, {
      ...options,
      css,
      width: 480,
      columns: [drag, ...createTaskColumns(ui, changes)],
    })
    const { key, ...controls } = readWidths(view)
    expect([Object.keys(controls), Math.max(...Object.values(controls)) <= 41]).toEqual([
      ['detailsToggle', 'drag', 'select', 'menu'],
      true,
    ])
  })

  test.each([{ responsivePriority: 20000 }, { collapse: 'auto' }])(
    'a control with %j collapses',
    async (menu) =>
      expect(
        collapsedIds((await mountTasks(ui, { width: 358, changes: { menu } })).table),
      ).toContain('menu'),
  )

  test('checkboxes under titles are values, and collapse', async () => {
    const days = ['Monday', 'Tuesday', 'Wednesday', 'Thursday'].map((id) => ({
      id,
      header: id,
      cell: () => h('input', { type: 'checkbox' }),
    }))
    const view = await mountPeople(ui, { width: 280, columns: [{ accessorKey: 'name' }, ...days] })
    expect(collapsedIds(view.table)).toContain('Thursday')
  })

  async function addNarrowFont() {
    const view = await mountPeople(ui, { width: 300, css: 'td { font-family: Narrow, Arial }' })
    expect(view.shown().length).toBeLessThan(4)
    const file =
      await import('@fontsource/roboto-mono/files/roboto-mono-latin-400-normal.woff2?url')
    const font = new FontFace('Narrow', `url(${file.default})`, { sizeAdjust: '50%' })
    document.fonts.add(font)
    onCleanUp(() => document.fonts.delete(font))
    return { view, font }
  }

  // WebKit tells nobody of a font that starts to load while the table is idle.
  const isWebKit = navigator.vendor.startsWith('Apple')
  test('columns return when a narrower web font arrives', { fails: isWebKit }, async () => {
    const { view, font } = await addNarrowFont()
    while (font.status !== 'loaded') await view.paint(1)
    await expect.poll(view.shown).toEqual(PEOPLE)
  })

  test('columns return when one arrives that was loading during a render', async () => {
    const { view } = await addNarrowFont()
    await view.update({ meta: 1 })
    await expect.poll(view.shown).toEqual(PEOPLE)
  })

  test('columns return when a branch with longer names closes', async () => {
    const [first, ...rest] = makeData(6)
    const data = [{ ...first, subRows: [{ ...first, name: 'A much longer name' }] }, ...rest]
    const view = await mountPeople(ui, { data, getSubRows: (row) => row.subRows })
    await leaveSpare(view, 10)
    await view.step(() => view.table.toggleAllRowsExpanded(true))
    expect(view.shown().length).toBeLessThan(4)
    await view.step(() => view.table.toggleAllRowsExpanded(false))
    expect(view.shown()).toEqual(PEOPLE)
  })

  test.each(['html', '[data-container]'])(
    'rows in sight stay put in %s as open rows above them grow',
    async (selector) => {
      const view = await mountPeople(ui, {
        width: 365,
        css: selector === 'html' ? '' : `${selector} { max-height: 400px; overflow: auto }`,
        data: makeData(80),
        getRowId: (row) => row.id,
        initialState: {
          pagination: { pageIndex: 0, pageSize: 200 },
          detailsExpanded: { r0: true, r1: true },
        },
      })
      await view.step(() => document.querySelector(selector).scrollTo(0, 900))
      const readTop = () => Math.round(view.one('[data-row=r40]').getBoundingClientRect().top)
      const [top, count] = [readTop(), view.shown().length]
      await view.update({
        data: [
          ...makeData(80),
          ...makeData(20, 80).map((row) => ({ ...row, status: 'Waiting for a review' })),
        ],
      })
      expect([view.shown().length < count, readTop()]).toEqual([true, top])
    },
  )
})
