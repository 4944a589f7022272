// Headers, rows and colours as apps have them, which the feature must leave as they are.
import { createPortal } from 'react-dom'
import { describe, expect, test, vi } from 'vitest'
import { Teleport, h as vueH, withDirectives } from 'vue'
import { getState } from '#version'
import { adapters } from '../harness/defineTable'
import { renderHeaders } from '../harness/markup'
import { mountPeople, peopleColumns } from '../harness/people'
import { makeData } from '../harness/tableF'
import { vue } from '../harness/vue'

const STRIPES = 'tbody tr:nth-child(odd) { background: #eee }'

describe.each(adapters)("$name: the app's markup", (ui) => {
  const { h } = ui

  test('a collapsed header is not mounted by opening a row', async () => {
    const onMount = vi.fn((_, { column }) => {
      const timer = setTimeout(() => column.setFilterValue(''), 10)
      return () => clearTimeout(timer)
    })
    const portal = () => {
      const menu = h('p', { [ui.classProp]: 'menu' }, 'Menu')
      return ui.name === 'React'
        ? createPortal(menu, document.body)
        : vueH(Teleport, { to: 'body' }, menu)
    }
    const header = ui.stateful({ onMount, render: () => h('span', null, 'Town', portal()) })
    const view = await mountPeople(ui, {
      width: 330,
      data: makeData(9),
      columns: { city: { header } },
      initialState: { pagination: { pageIndex: 0, pageSize: 3 } },
    })
    await view.step(() => view.table.setPageIndex(2))
    onMount.mockClear()
    await view.open()
    expect([
      view.details().at(-1)[0],
      onMount.mock.calls,
      getState(view.table).pagination.pageIndex,
      document.querySelector('.menu'),
    ]).toEqual(['Town', [], 2, null])
  })

  test.each(['display: none', 'visibility: hidden', 'opacity: 0'])(
    'a tooltip with %s is no part of a label',
    async (hidden) => {
      const header = () =>
        h('span', null, 'Town', h('span', { [ui.classProp]: 'tip' }, 'Where they live'))
      const view = await mountPeople(ui, {
        width: 330,
        css: `.tip { position: absolute; left: 0; ${hidden} }`,
        columns: { city: { header } },
      })
      expect(view.table.getColumn('city').getDetailsLabel()).toBe('Town')
    },
  )

  test("labels follow the page's language, and a group's is read too, with no cell mounted", async () => {
    const onMount = vi.fn()
    const { documentElement } = document
    const translated = (english, german) => () =>
      h('b', null, documentElement.lang === 'de' ? german : english)
    const [name, status, email, city] = peopleColumns({
      email: { collapse: 'always' },
      city: {
        collapse: 'always',
        header: translated('Town', 'Ort'),
        cell: ui.stateful({ onMount, render: () => 'Text' }),
      },
    })
    const group = {
      id: 'contact',
      header: translated('Contact details', 'Kontakt'),
      columns: [email, city],
    }
    const view = await mountPeople(ui, { columns: [name, status, group] })
    const readLabels = () =>
      ['contact', 'city'].map((id) => view.table.getColumn(id).getDetailsLabel())
    const [english, { lang }] = [readLabels(), documentElement]
    await view.step(() => (documentElement.lang = 'de'))
    const german = readLabels()
    documentElement.lang = lang
    expect([english, german, onMount.mock.calls]).toEqual([
      ['Contact details', 'Town'],
      ['Kontakt', 'Ort'],
      [],
    ])
  })

  test.each([
    ['follows the columns', (table) => table.getVisibleLeafColumns().length],
    ['is fixed', () => 4],
  ])('a last header row of one cell, whose span %s, is fitted', async (_, getSpan) => {
    const head = (table) =>
      h(
        'thead',
        null,
        renderHeaders(ui, table.getHeaderGroups()),
        h(
          'tr',
          { key: 'progress' },
          h('th', { colSpan: getSpan(table) }, h('progress', { style: { width: '100%' } })),
        ),
      )
    const view = await mountPeople(ui, { parts: { head } })
    const counts = []
    for (const width of [250, 900]) {
      await view.resize(width)
      counts.push(view.shown().length)
    }
    expect(counts).toEqual([2, 4])
  })

  test('the last row, open, is the last child of a striped table', async () => {
    const view = await mountPeople(ui, { width: 250, css: STRIPES })
    await view.open(0)
    await view.open(5)
    expect(view.all('[data-details-row]').map((row) => row.matches(':last-child'))).toEqual([
      false,
      true,
    ])
    await view.open(0)
    expect(view.all('tbody tr').length).toBe(7)
  })

  test('details inherit their colour, whatever the first row or a wrapper has', async () => {
    const css = `td { padding: 0 } td[data-id] { padding: 8px } [data-row="0"] td { color: white; background: blue }`
    const view = await mountPeople(ui, { width: 250, css })
    await view.open(1)
    const readColour = () => getComputedStyle(view.one('dd')).color
    const before = readColour()
    await view.step(() => (view.stage.style.color = 'rgb(1, 2, 3)'))
    expect([before, readColour()]).toEqual(['rgb(0, 0, 0)', 'rgb(1, 2, 3)'])
  })
})

test("Vue: a directive applies to a striped table's DetailsRow", async () => {
  const mark = (element) => element.setAttribute?.('data-marked', '')
  const details = (row) =>
    withDirectives(vueH(vue.DetailsRow, { key: `d${row.id}`, row }), [
      [{ mounted: mark, updated: mark }],
    ])
  const view = await mountPeople(vue, { width: 250, css: STRIPES, parts: { details } })
  await view.open(1)
  expect(view.one('[data-details-row]').matches('[data-marked]')).toBe(true)
})
