import axe from 'axe-core'
import { describe, expect, test } from 'vitest'
import { adapters } from '../harness/defineTable'
import { renderHeaders } from '../harness/markup'
import { mountPeople, peopleColumns } from '../harness/people'

describe.each(adapters)('$name: a label is the name that its header has now', (ui) => {
  const { h } = ui
  const labelOf = (view) => view.table.getColumn('city').getDetailsLabel()
  const priceIn = (currency) => [
    ui.detailsToggleColumn(),
    ...peopleColumns({
      city: { header: () => h('b', null, `Price in ${currency}`), cell: () => `9 ${currency}` },
    }),
  ]

  test('with new column definitions, open or not', async () => {
    const view = await mountPeople(ui, { width: 340, toggle: false, columns: priceIn('euros') })
    await view.update({ columns: priceIn('yen') })
    expect(labelOf(view)).toBe('Price in yen')
    await view.open()
    await view.update({ columns: priceIn('pounds') })
    expect(view.details().at(-1)).toEqual(['Price in pounds', '9 pounds'])
  })

  test('with columns that are new on every render, which cost no render while no value changes', async () => {
    let currency = 'euros'
    const setup = { eachRender: () => ({ columns: priceIn(currency) }) }
    const view = await mountPeople(ui, { width: 340, setup })
    await view.open()
    currency = 'yen'
    await view.update({})
    expect(view.details().at(-1)).toEqual(['Price in yen', '9 yen'])
    if (ui.name === 'Vue') return
    const { renders } = view.handle
    await view.update({})
    // StrictMode renders twice.
    expect(view.handle.renders - renders).toBe(2)
  })

  const hidden = (style, text = 'sorted descending') => h('span', { style }, text)
  const TINY = { position: 'absolute', width: '1px', height: '1px', overflow: 'hidden' }
  const icon = (props, ...children) => h('svg', { width: 60, height: 9, ...props }, ...children)
  test.each([
    ['words in a box of 1 px', () => ['Total', hidden(TINY)]],
    [
      'such words in the flow',
      () => ['Total', hidden({ ...TINY, position: 'static', display: 'block' })],
    ],
    ['clipped words', () => ['Total', hidden({ position: 'absolute', clip: 'rect(0, 0, 0, 0)' })]],
    ['words outside the page', () => ['Total', hidden({ position: 'absolute', left: '-9999px' })]],
    ['an icon font', () => ['Total', hidden({ fontFamily: 'Material Icons' }, 'sort')]],
    ['a class that hides nothing', () => [h('span', { [ui.classProp]: 'sr-only' }, 'Total')]],
    ['only hidden words', () => [icon(), hidden(TINY, 'Total')]],
    ["an icon's aria-label", () => [icon({ 'aria-label': 'Total' }), hidden(TINY)]],
    ["an icon's title", () => [icon({ role: 'img' }, h('title', null, 'Total'))]],
    ["a picture's alt", () => [h('img', { alt: 'Total', width: 60, height: 9 })]],
    ['an icon button', () => [h('button', { 'aria-label': 'Total' }, icon())]],
  ])('with %s', async (_, content) => {
    const header = () => h('div', null, ...content())
    const view = await mountPeople(ui, { width: 300, columns: { city: { header } } })
    await view.open()
    expect(view.details().at(-1)[0]).toBe('Total')
  })

  test.each(['above', 'below'])('with a row of filters %s the titles', async (place) => {
    function head(table) {
      const cells = table
        .getVisibleLeafColumns()
        .map(({ id }) => h('th', { key: id }, h('input', { size: 1, 'aria-label': 'Search' })))
      const rows = [
        h('tr', { key: 'filters' }, cells),
        ...renderHeaders(ui, table.getHeaderGroups()),
      ]
      return h('thead', null, place === 'above' ? rows : rows.reverse())
    }
    const columns = { city: { header: () => h('b', null, 'Town') } }
    expect(labelOf(await mountPeople(ui, { width: 300, columns, parts: { head } }))).toBe('Town')
  })

  test('and names a field whose aria-labelledby points to that header', async () => {
    const view = await mountPeople(ui, {
      width: 340,
      columns: { city: { cell: () => h('input', { 'aria-labelledby': 'city-header' }) } },
      parts: { headerProps: ({ column }) => ({ id: `${column.id}-header` }) },
    })
    const readHolders = () => view.all('#city-header').map((it) => [it.localName, it.textContent])
    await view.open(0)
    await view.open(1)
    expect(readHolders()).toEqual([['dt', 'City']])
    await view.open(0)
    expect(readHolders()).toEqual([['dt', 'City']])
    expect((await axe.run(view.host, { runOnly: ['label'] })).violations).toEqual([])
    await view.resize(900)
    expect(readHolders()).toEqual([['th', 'City']])
  })
})
