import { describe, expect, test } from 'vitest'
import { adapters, defineTable, inspect } from '../harness/defineTable'
import { onCleanUp } from '../harness/lifecycle'
import { addStage, BASE_CSS } from '../harness/mountInPage'
import { nextPaint } from '../harness/nextPaint'
import { mountPeople, PEOPLE, PEOPLE_CSS, peopleColumns } from '../harness/people'
import { makeData } from '../harness/tableF'

const PROSE = 'The quick survey of several words that go on and on, well past any column. '
  .repeat(3)
  .slice(0, 200)
const WRAPS = 'th, td { white-space: normal }'
const CUT = { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' }
const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64"/>')}`
const widthOf = (element) => element.getBoundingClientRect().width
const countLines = (cell) => {
  const range = document.createRange()
  range.selectNodeContents(cell)
  return new Set([...range.getClientRects()].map(({ top }) => Math.round(top))).size
}
const spilling = (view) =>
  view
    .all('[data-row] > td')
    .filter(
      (cell) =>
        cell.scrollWidth > cell.clientWidth + 1 && getComputedStyle(cell).overflowX === 'visible',
    )

describe.each(adapters)('$name: content that gives way', (ui) => {
  const { h } = ui
  const name = { cell: () => PROSE }
  const cellOf = (view, id) => view.one(`td[data-id=${id}]`)

  test.each([
    [
      'a fluid picture',
      () => h('img', { src: PICTURE, alt: '', width: 64, height: 64, style: { maxWidth: '100%' } }),
      64,
    ],
    [
      'a fluid input',
      () => h('input', { size: 12, style: { width: '100%', boxSizing: 'border-box' } }),
      95,
    ],
    ['a fluid bar', () => h('progress', { style: { width: '100%' } }), 120, 140],
    ['a script with no spaces', () => h('span', null, '東京都千代田区丸の内'), 135],
    [
      'badges that wrap',
      () =>
        h(
          'div',
          { style: { display: 'flex', flexWrap: 'wrap' } },
          [0, 1, 2].map((key) => h('i', { key, style: { width: '40px', height: '9px' } })),
        ),
      120,
    ],
  ])('beside long text, %s gets its need', async (_, cell, need, responsiveWidth) => {
    const view = await mountPeople(ui, {
      width: 700,
      css: WRAPS,
      columns: { name, status: { cell, responsiveWidth } },
    })
    for (const width of [700, 560, 480]) {
      await view.resize(width)
      expect(widthOf(cellOf(view, 'status').firstElementChild)).toBeGreaterThanOrEqual(need)
      expect(widthOf(cellOf(view, 'name'))).toBeGreaterThanOrEqual(239)
    }
  })

  test('a column with a declared width is not squeezed by long text', async () => {
    const columns = peopleColumns({ name }).map((column) => ({ ...column, responsiveWidth: 150 }))
    const view = await mountPeople(ui, { width: 620, css: WRAPS, columns })
    expect([view.shown(), view.all('td[data-id=city]').map(countLines)]).toEqual([
      PEOPLE,
      Array(6).fill(1),
    ])
  })

  test('a fixed layout gives each column its need', async () => {
    const view = await mountPeople(ui, { width: 440, css: 'table { table-layout: fixed }' })
    expect([view.shown(), spilling(view)]).toEqual([PEOPLE, []])
  })

  test('text that must stay wraps further, and does not scroll', async () => {
    const view = await mountPeople(ui, { width: 200, css: WRAPS, columns: { name } })
    expect([view.shown(), view.one('[data-scrollable]')]).toEqual([['name'], null])
  })

  const titled = (style) => () =>
    h(
      'div',
      { style: { display: 'flex', gap: '8px' } },
      h('b', null, 'Bug'),
      h('span', { style: { ...CUT, ...style } }, PROSE),
    )

  describe.each([
    [
      'on a cell of no width',
      'table { min-width: 600px } td[data-id=name] { max-width: 0; width: 66% }',
      { cell: titled() },
    ],
    [
      'on the cell itself',
      'td[data-id=name] { max-width: 0; width: 66%; overflow: hidden; text-overflow: ellipsis }',
      name,
    ],
    ['on a span in a flex box', '', { cell: titled({ maxWidth: '500px' }) }],
    ['on a block', '', { cell: () => h('div', { style: { ...CUT, maxWidth: '500px' } }, PROSE) }],
    [
      'on an inline block',
      '',
      {
        cell: () =>
          h('span', { style: { ...CUT, display: 'inline-block', maxWidth: '500px' } }, PROSE),
      },
    ],
    [
      'by a line clamp',
      '',
      {
        cell: () =>
          h(
            'div',
            {
              style: {
                display: '-webkit-box',
                WebkitBoxOrient: 'vertical',
                WebkitLineClamp: 2,
                overflow: 'hidden',
                whiteSpace: 'normal',
              },
            },
            PROSE,
          ),
      },
    ],
  ])('with an ellipsis %s', (_, css, column) => {
    test.each([undefined, 180])(
      'a title gets its need and no more, declared as %s',
      async (responsiveWidth) => {
        const view = await mountPeople(ui, {
          width: 768,
          css,
          columns: { name: { ...column, responsiveWidth } },
        })
        const shown = []
        for (const width of [768, 375, 768]) {
          await view.resize(width)
          expect(widthOf(cellOf(view, 'name'))).toBeGreaterThanOrEqual((responsiveWidth ?? 240) - 1)
          expect(spilling(view)).toEqual([])
          shown.push(view.shown().length)
        }
        // Text that only we would cut needs a row to open, so a column leaves for it.
        const isCutByUs = !responsiveWidth && !css && !_.includes('clamp')
        expect(shown).toEqual(isCutByUs ? [3, 2, 3] : [4, 2, 4])
      },
    )

    test('it is whole in details', async () => {
      const view = await mountPeople(ui, {
        width: 375,
        css: css.replaceAll('=name', '=city'),
        columns: { city: column },
      })
      await view.open()
      const clipped = [
        view.one('[data-details-panel]'),
        ...view.all('[data-details-cell=city] *'),
      ].filter(
        (box) => box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 2,
      )
      expect([clipped, view.one('[data-details-cell=city]').offsetHeight > 60]).toEqual([[], true])
    })
  })

  test.each([
    ['short cells', 700, '', {}],
    ['long text with room to spare', 1390, WRAPS, { name: { cell: () => PROSE.slice(0, 90) } }],
    [
      'a title that is cut at its own limit',
      1200,
      '',
      { name: { cell: titled({ maxWidth: '500px' }) } },
    ],
  ])('a table of %s looks as it does without the feature', async (_, width, css, columns) => {
    const [plain, ours] = [
      await mountPeople(ui, { width, css, columns, setup: { plain: true } }),
      await mountPeople(ui, { width, css, columns }),
    ]
    const widths = (view) => view.all('th').map((cell) => Math.round(widthOf(cell)))
    expect(widths(ours)).toEqual(widths(plain))
  })

  test.each(['div', 'canvas'])(
    'a chart in a %s that follows its cell lets the same columns back',
    async (tag) => {
      const follow = (chart) => {
        if (!chart || chart.dataset.follows) return
        chart.dataset.follows = 'yes'
        const observer = new ResizeObserver(([{ contentRect }]) =>
          requestAnimationFrame(() => (chart.style.width = `${Math.floor(contentRect.width)}px`)),
        )
        queueMicrotask(() => chart.isConnected && observer.observe(chart.parentElement))
        onCleanUp(() => observer.disconnect())
      }
      const status = {
        responsiveWidth: 300,
        cell: () => h(tag, { ref: follow, style: { display: 'block', height: '9px' } }),
      }
      const view = await mountPeople(ui, { width: 900, columns: { status } })
      const counts = []
      for (const width of [900, 600, 900]) {
        await view.resize(width)
        await view.paint(8)
        counts.push(view.shown().length)
      }
      expect(counts).toEqual([4, 3, 4])
    },
  )

  test('all this holds in a shadow root', async () => {
    const { host } = addStage(600)
    const root = host.attachShadow({ mode: 'open' })
    root.innerHTML = `<style>${BASE_CSS + PEOPLE_CSS.replace('body', ':host')}</style><div></div>`
    const handle = defineTable(ui, {
      data: makeData(6),
      columns: peopleColumns({ name: { cell: titled({ maxWidth: '500px' }) } }),
    })
    onCleanUp(ui.mount(handle.component, root.lastChild))
    await nextPaint()
    expect([inspect(root).shown(), host.scrollWidth]).toEqual([PEOPLE.slice(0, 3), 600])
  })

  test('all this holds under a policy that forbids inline styles', async () => {
    const frame = addStage(600).host.appendChild(document.createElement('iframe'))
    frame.style.cssText = 'width: 640px; border: 0'
    frame.srcdoc = `<!doctype html><meta http-equiv="Content-Security-Policy" content="style-src 'none'"><body><div></div>`
    await new Promise((resolve) => (frame.onload = resolve))
    const page = frame.contentDocument
    const violations = []
    page.addEventListener('securitypolicyviolation', ({ violatedDirective }) =>
      violations.push(violatedDirective),
    )
    const handle = defineTable(ui, {
      data: makeData(6),
      columns: peopleColumns({ name: { cell: titled({ maxWidth: '500px' }) } }),
    })
    onCleanUp(ui.mount(handle.component, page.body.firstChild))
    for (let i = 0; i < 4; i++) await nextPaint()
    expect([
      inspect(page).shown(),
      page.querySelector('table').offsetWidth <= 624,
      violations,
    ]).toEqual([PEOPLE.slice(0, 3), true, []])
  })

  test("a table in another's cell keeps its own columns, and leaves the outer ones alone", async () => {
    const inner = defineTable(ui, {
      data: makeData(2),
      columns: peopleColumns({ name: { cell: titled({ maxWidth: '500px' }) } }),
    })
    const columns = {
      status: {
        responsiveWidth: 420,
        cell: ({ row }) => (row.index ? 'None' : h(inner.component)),
      },
    }
    const view = await mountPeople(ui, { width: 800, columns })
    await view.paint(3)
    const nested = view.one('td [data-container]')
    expect([
      view.shown(),
      widthOf(nested) > 400,
      widthOf(nested.querySelector('td[data-id=name]')) > 239,
    ]).toEqual([PEOPLE, true, true])
    expect(nested.scrollWidth).toBeLessThanOrEqual(nested.clientWidth)
  })

  describe('wrapLines', () => {
    const data = makeData(6).map((row, i) => ({
      ...row,
      status: ['Waiting for a second review', 'Done'][i % 2],
      email: 'Some more words in here',
    }))

    test('keeps columns for as long as their text fits that many lines', async () => {
      const one = await mountPeople(ui, { width: 420, css: WRAPS, data })
      const two = await mountPeople(ui, { width: 420, css: WRAPS, data, wrapLines: 2 })
      expect([one.shown().length, two.shown().length]).toEqual([2, 4])
      for (let width = 520; width > 240; width -= 20) {
        await two.resize(width)
        expect(Math.max(...two.all('[data-row] > td').map(countLines))).toBeLessThanOrEqual(2)
      }
    })

    test('does not squeeze a picture', async () => {
      const status = {
        cell: () =>
          h('img', { src: PICTURE, alt: '', width: 64, height: 64, style: { maxWidth: '100%' } }),
      }
      const view = await mountPeople(ui, {
        width: 420,
        css: WRAPS,
        data,
        wrapLines: 3,
        columns: { name, status },
      })
      expect(widthOf(view.one('img'))).toBe(64)
    })
  })
})
