import { describe, expect, test, vi } from 'vitest'
import { adapters } from '../harness/defineTable'
import { onCleanUp } from '../harness/lifecycle'
import { renderHeaders, renderRow } from '../harness/markup'
import { addStyles, mount } from '../harness/mountInPage'
import { columnsThatFit, thresholds } from '../harness/naturalWidths'
import { collapsedIds, dataColumns, IDS, makeData } from '../harness/tableF'

const measured = (changes) => dataColumns(changes, { measured: true })
const LONG_EMAIL = `${'a'.repeat(78)}@example.com`
const withFirst = (changes) => makeData().with(0, { ...makeData()[0], ...changes })
const PROSE = withFirst({
  notes: 'Words that can wrap, and go on for longer than a column should ask for.',
})

/** Just above and just below each width at which a plain table gains a column, there and back. */
async function expectExact(view, steps) {
  const widths = steps.flatMap((step) => [Math.floor(step) - 1, Math.ceil(step) + 1])
  for (const width of [...widths.toReversed(), ...widths]) {
    view.stage.style.width = `${width}px`
    await view.paint(1)
    expect([width, view.shown()]).toEqual([width, columnsThatFit(width, steps)])
  }
}

describe.each(adapters)('$name: measuring', (ui) => {
  const { h } = ui
  const mountMeasured = (options) => mount(ui, { columns: measured(), ...options })

  test('is exact, and wrappable text asks for wrapWidth', async () => {
    const view = await mountMeasured({ data: PROSE, wrapWidth: 240 })
    await expectExact(view, thresholds(PROSE))
    await view.update({ wrapWidth: 300 })
    await expectExact(view, thresholds(PROSE, { wrapWidth: 300 }))
  })

  test('gives a long word all that it needs', async () => {
    const data = withFirst({ email: LONG_EMAIL.slice(40) })
    await expectExact(await mountMeasured({ data }), thresholds(data))
  })

  test.each([
    ['border spacing', 'table { border-collapse: separate; border-spacing: 6px }', 6, 6],
    ['a percentage width', 'th[data-id=name] { width: 100% }', 0, 0],
    ['a minimum width on the table', '[data-container] table { min-width: 650px }', 0, 0],
    [
      'a fixed layout',
      '[data-container] table { table-layout: fixed } th, td { overflow: hidden }',
      0,
      0,
    ],
    ['right-to-left text', 'main { direction: rtl }', 0, 0],
    ['automatic margins', '[data-container] table { width: auto; margin: auto }', 0, 0],
    ['a scaled ancestor', 'main { transform: scale(0.7) }', 0, 0],
  ])('allows for %s', async (_, css, spacing, edge) => {
    const view = await mountMeasured({ css })
    const steps = thresholds(makeData()).map(
      (step, i) => step + edge + spacing * Math.min(i + 3, 5),
    )
    // The plain table is measured by its header cells, which leave the spacing out.
    await expectExact(view, steps)
  })

  // A known failure: under zoom, WebKit paints the table a pixel wider than its container at some widths.
  const isWebKit = navigator.vendor.startsWith('Apple')
  test('allows for zoom', { fails: isWebKit }, async () => {
    await expectExact(await mountMeasured({ css: 'body { zoom: 1.25 }' }), thresholds(makeData()))
  })

  test.each([false, true])('allows for margins, with fillContainer %s', async (fillContainer) => {
    const parts = { tableProps: () => ({ style: { margin: '0 20px' } }) }
    const view = await mountMeasured({ parts, fillContainer })
    const steps = thresholds(makeData()).map((step) => step + 40)
    await expectExact(view, steps)
  })

  test('is not misled by a filter row, merged headers, sections or several bodies', async () => {
    const long = 'A heading that is far longer than the columns beneath it. '.repeat(3)
    const span = (table) => table.getVisibleLeafColumns().length
    const head = (table) => {
      const [{ headers }] = table.getHeaderGroups()
      const isMerged = (header) => header.column.id === 'name'
      return h(
        'thead',
        null,
        h('tr', { key: 'tools' }, h('td', { colSpan: span(table) }, long)),
        renderHeaders(ui, table.getHeaderGroups(), {
          headerProps: (header) => isMerged(header) && { rowSpan: 2 },
        }),
        h(
          'tr',
          { key: 'filters' },
          headers.filter((header) => !isMerged(header)).map(({ id }) => h('td', { key: id })),
        ),
      )
    }
    const body = (table) =>
      table
        .getRowModel()
        .rows.map((row) =>
          h(
            'tbody',
            { key: row.id },
            h('tr', null, h('th', { colSpan: span(table) }, long)),
            renderRow(ui, row),
          ),
        )
    await expectExact(await mountMeasured({ parts: { head, body } }), thresholds(makeData()))
  })

  test('goes by the headers while there are no results, and by the rows once they arrive', async () => {
    const body = (table) => {
      const { rows } = table.getRowModel()
      const note = h(
        'tr',
        null,
        h('td', { colSpan: table.getVisibleLeafColumns().length }, 'No results. '.repeat(20)),
      )
      return h('tbody', null, rows.length ? rows.flatMap((row) => renderRow(ui, row)) : note)
    }
    const view = await mountMeasured({ data: [], width: 400, parts: { body } })
    expect(collapsedIds(view.table)).toEqual([])
    await view.update({ data: makeData() })
    expect(view.shown()).toEqual(columnsThatFit(400, thresholds(makeData())))
  })

  test('counts a toggle inside a cell only while there are details', async () => {
    const name = {
      cell: ({ row, getValue }) =>
        h('span', { style: { whiteSpace: 'nowrap' } }, h(ui.DetailsToggle, { row }), getValue()),
    }
    const view = await mountMeasured({ toggle: false, columns: measured({ name }) })
    await expectExact(view, thresholds(makeData(), { toggle: 24 }))
  })

  test.each(['closed', 'open'])(
    'pushes out a column that a new page overfills, with details %s',
    async (state) => {
      const view = await mountMeasured({ width: 450, getRowId: (row) => row.id })
      if (state === 'open') await view.step(() => view.table.toggleAllDetailsExpanded(true))
      expect(view.shown()).toContain('email')
      await view.update({ data: withFirst({ email: LONG_EMAIL }) })
      expect(view.shown()).toEqual(['name', 'status'])
      expect(
        view.all('[data-details-panel]').filter((panel) => panel.scrollWidth > panel.clientWidth),
      ).toEqual([])
    },
  )

  test.each([
    ['a change of width', (view) => view.resize(901)],
    ['remeasureColumns()', (view) => view.step(() => view.table.remeasureColumns())],
  ])('lets no column jump back in for a live value, until %s', async (_, tighten) => {
    const view = await mountMeasured({ data: withFirst({ email: LONG_EMAIL }) })
    await view.update({ data: makeData() })
    expect(view.shown()).toEqual(['name', 'status'])
    await tighten(view)
    expect(view.shown()).toEqual(IDS)
  })

  test('stays exact when every row is open, without remounting their cells', async () => {
    const view = await mountMeasured({
      width: 200,
      detailsMode: 'always',
      data: withFirst({ email: LONG_EMAIL }),
    })
    const data = withFirst({ notes: 'A note of some length' })
    await view.update({ data })
    const notes = view.one('[data-details-cell=notes]')
    const steps = thresholds(data, { toggle: 0 })
    await view.resize(Math.floor(steps[3]) - 1)
    expect([view.shown().length, notes.isConnected]).toEqual([4, true])
    await expectExact(view, steps)
  })

  test('pushes out a column when a new page would squeeze it to over four lines', async () => {
    const view = await mountMeasured({ width: 560 })
    expect(view.shown()).toEqual(IDS)
    await view.update({ data: withFirst({ notes: PROSE[0].notes.repeat(2) }) })
    expect(view.shown()).toEqual(IDS.slice(0, 4))
  })

  test('overrules a declared width that is too small', async () => {
    const view = await mount(ui, { data: withFirst({ email: LONG_EMAIL }) })
    expect(view.shown()).toEqual(['name', 'status'])
  })

  test("makes room for a group's long header", async () => {
    const [name, status, email, city, notes] = measured()
    const group = { id: 'g', header: 'g'.repeat(40), columns: [email, city] }
    const view = await mountMeasured({ columns: [name, status, group, notes] })
    for (const width of [600, 540, 480, 420]) await view.resize(width)
    expect(view.shown()).toEqual(['name', 'status'])
  })

  test('refits for an image that arrives late', async () => {
    const view = await mountMeasured({
      width: 700,
      columns: measured({ status: { cell: () => h('img', { alt: '' }) } }),
    })
    const image = view.one('img')
    image.src = URL.createObjectURL(
      new Blob(['<svg xmlns="http://www.w3.org/2000/svg" width="500" height="9"/>'], {
        type: 'image/svg+xml',
      }),
    )
    while (!image.naturalWidth) await view.paint(1)
    await view.paint()
    expect(view.shown()).toEqual(['name', 'status'])
  })

  test('refits for a web font that arrives late', async () => {
    const view = await mountMeasured({ width: 600, css: 'td { font-family: Late, sans-serif }' })
    expect(view.shown()).toEqual(IDS)
    const file =
      await import('@fontsource/roboto-mono/files/roboto-mono-latin-400-normal.woff2?url')
    const font = new FontFace('Late', `url(${file.default})`, { sizeAdjust: '140%' })
    document.fonts.add(font)
    onCleanUp(() => document.fonts.delete(font))
    while (font.status !== 'loaded') await view.paint(1)
    await view.paint()
    expect(view.shown()).toEqual(columnsThatFit(600, thresholds(makeData())))
    expect(view.shown().length).toBeLessThan(5)
  })

  test('refits when a cell grows on its own, or a stylesheet shrinks the text', async () => {
    const view = await mountMeasured({ width: 600 })
    await view.step(() => (view.one('td[data-id=status]').lastChild.data = 's'.repeat(45)))
    expect(view.shown()).toEqual(['name', 'status'])
    await view.step(() => addStyles('table { font-size: 8px }'))
    expect(view.shown()).toEqual(IDS)
  })

  test.each(['auto', 'fixed'])(
    'refits when a column is dragged wider and back, in %s layout',
    async (tableLayout) => {
      const parts = {
        tableProps: (table) => ({ style: { tableLayout, width: `${table.getTotalSize()}px` } }),
        headerProps: (header) => ({
          style: { width: `${header.getSize()}px`, boxSizing: 'border-box' },
        }),
      }
      const view = await mountMeasured({ width: 1000, parts, defaultColumn: { size: 190 } })
      expect(view.shown()).toEqual(IDS)
      await view.step(() => view.table.setColumnSizing({ name: 500 }))
      expect(view.shown()).toEqual(['name', 'status', 'email'])
      await view.step(() => view.table.setColumnSizing({}))
      expect(view.shown()).toEqual(IDS)
    },
  )

  test('refits for other columns, and measures one that the user turns on', async () => {
    const view = await mountMeasured({ initialState: { columnVisibility: { notes: false } } })
    await view.resize(Math.ceil(thresholds(makeData())[3]) + 1)
    const city = view.one('td[data-id=city]')
    await view.step(() => view.table.resetColumnVisibility(true))
    expect([view.shown(), city.isConnected]).toEqual([IDS, true])
    await view.update({
      columns: [ui.detailsToggleColumn(), ...measured({ city: { header: 'c'.repeat(60) } })],
    })
    expect(view.shown()).toEqual(['name', 'status', 'email'])
  })

  test('never loops on columns that are new on every render', async () => {
    const eachRender = () => ({
      columns: [
        ui.detailsToggleColumn(),
        ...measured({ city: { cell: ({ getValue }) => getValue() } }),
      ],
    })
    const onCollapsedColumnsChange = vi.fn(() => view?.handle.update({}))
    // eslint-disable-next-line prefer-const -- the callback can run before the mount resolves
    let view
    view = await mountMeasured({ width: 400, setup: { eachRender }, onCollapsedColumnsChange })
    await expectExact(view, thresholds(makeData()))
    await view.paint()
    const { renders } = view.handle
    await view.paint(5)
    expect(view.handle.renders).toBe(renders)
  })

  test('leaves the page and the container scrolled where they were', async () => {
    const data = makeData(40).map((row) => ({ ...row, status: 'word '.repeat(60) }))
    const initialState = { pagination: { pageIndex: 0, pageSize: 40 } }
    for (const css of ['', '[data-container] { max-height: 300px; overflow: auto }']) {
      const view = await mountMeasured({ width: 500, data, initialState, css })
      const scroller = css ? view.one('[data-container]') : document.documentElement
      scroller.scrollTop = 1e6
      const top = scroller.scrollTop
      await view.step(() => view.table.remeasureColumns())
      expect([top > 1000, scroller.scrollTop]).toEqual([true, top])
    }
  })
})
