import { describe, expect, test, vi } from 'vitest'
import { adapters } from '../harness/defineTable'
import { onCleanUp, problems } from '../harness/lifecycle'
import { mount } from '../harness/mountInPage'
import { collapsedIds, dataColumns, IDS, makeData } from '../harness/tableF'

const measured = (changes) => dataColumns(changes, { measured: true })

describe.each(adapters)("$name: the container's width", (ui) => {
  test('is followed through a hidden tab, with no call', async () => {
    const view = await mount(ui, {
      width: 700,
      html: '<section hidden><div data-mount></div></section>',
    })
    for (let time = 0; time < 2; time++) {
      await view.step(() => (view.stage.firstChild.hidden = false))
      expect(collapsedIds(view.table)).toEqual(['notes'])
      await view.step(() => (view.stage.firstChild.hidden = true))
    }
  })

  test('is followed when a sidebar opens in a wide window', async () => {
    const view = await mount(ui, {
      html: '<aside style="float:left;height:500px"></aside><div data-mount style="display:flow-root"></div>',
    })
    await view.step(() => (view.stage.firstChild.style.width = '350px'))
    expect(collapsedIds(view.table)).toEqual(['city', 'notes'])
  })

  test.each([
    [
      'a growing flex item',
      '<div style="display:flex"><div data-mount style="flex:1"></div></div>',
    ],
    ['a flex item that does not grow', '<div style="display:flex"><div data-mount></div></div>'],
    [
      'a grid item',
      '<div style="display:grid;grid-template-columns:1fr"><div data-mount></div></div>',
    ],
    ['an inline block', '<div data-mount style="display:inline-block"></div>'],
    ['a fieldset', '<fieldset data-mount style="margin:0;padding:0;border:0"></fieldset>'],
  ])('shrinks and grows again in %s', async (_, html) => {
    const view = await mount(ui, { html, css: 'td { white-space: nowrap }' })
    expect(view.shown()).toEqual(IDS)
    await view.resize(400)
    expect(view.shown()).toEqual(['name', 'status'])
    await view.resize(900)
    expect(view.shown()).toEqual(IDS)
  })

  test('is the content box, to a fraction of a pixel, whatever transforms it', async () => {
    const css = '[data-container] { padding: 0 7px; border: 3px solid }'
    const view = await mount(ui, { width: 820, css })
    expect(view.shown().length).toBe(5)
    await view.resize(819.6)
    expect(view.shown().length).toBe(4)
    view.stage.style.transform = 'scale(0.5)'
    await view.resize(821)
    expect(view.shown().length).toBe(5)
  })

  test('is found in a dialog that sizes itself to its content', async () => {
    const view = await mount(ui, {
      html: '<dialog style="max-width:550px;padding:0"><h2>Hi</h2><div data-mount></div></dialog>',
    })
    await view.step(() => view.stage.firstChild.showModal())
    expect(collapsedIds(view.table)).toEqual(['city', 'notes'])
  })

  test.each([810, 800.5, 804.75])(
    'settles at %f px when collapsing removes a scrollbar',
    async (width) => {
      // Styling it gives WebKit a scrollbar that takes room.
      const css = '::-webkit-scrollbar { width: 15px }'
      // Tall notes bring on a scrollbar, which leaves too little room for notes.
      const notes = { cell: () => ui.h('div', { style: { height: '200px' } }) }
      const html = '<div style="height:300px;overflow:auto"><div data-mount></div></div>'
      const view = await mount(ui, { width: 700, html, css, columns: dataColumns({ notes }) })
      await view.resize(width)
      await view.paint(2)
      const { renders } = view.handle
      await view.paint(10)
      expect([collapsedIds(view.table), view.handle.renders]).toEqual([['notes'], renders])
      await view.resize(830)
      expect(view.shown()).toEqual(IDS)
      expect(view.stage.firstChild.clientWidth).toBeLessThan(830)
    },
  )

  test("sweeps with a row open, and raises no error for anyone's ResizeObserver", async () => {
    const view = await mount(ui, { width: 700 })
    const bystander = new ResizeObserver(() => {})
    for (const box of [document.body, view.stage, view.one('[data-container]')])
      bystander.observe(box)
    onCleanUp(() => bystander.disconnect())
    await view.open()
    const counts = []
    for (const width of [900, 790, 610, 490, 280, 310, 510, 630, 900]) {
      view.stage.style.width = `${width}px`
      await view.paint(1)
      counts.push(view.shown().length)
    }
    expect(counts).toEqual([5, 4, 3, 2, 1, 2, 3, 4, 5])
  })

  test.each([
    ['declared', dataColumns(), 650],
    ['measured', measured({ notes: { cell: () => 'n'.repeat(70) } }), 650],
  ])(
    'renders nothing on resizes that change no column, with %s widths',
    async (_, columns, from) => {
      const view = await mount(ui, { width: 700, columns })
      await view.open()
      const { renders } = view.handle
      const onMutation = vi.fn()
      new MutationObserver(onMutation).observe(view.host, {
        subtree: true,
        childList: true,
        attributes: true,
      })
      for (let i = 0; i < 100; i++) {
        view.stage.style.width = `${from + ((i * 37) % 101)}px`
        await view.paint(1)
      }
      expect([collapsedIds(view.table), view.handle.renders, onMutation.mock.calls]).toEqual([
        ['notes'],
        renders,
        [],
      ])
    },
  )

  test.each([
    ['declared', dataColumns()],
    ['measured', measured({ notes: { cell: () => ui.h('div', { style: { width: '400px' } }) } })],
  ])('reports each settled change once, with %s widths', async (_, columns) => {
    const onCollapsedColumnsChange = vi.fn()
    const view = await mount(ui, { width: 1000, columns, onCollapsedColumnsChange })
    await view.resize(700)
    await view.update({ data: makeData() })
    for (const width of [690, 1000]) await view.resize(width)
    expect(onCollapsedColumnsChange.mock.calls).toEqual([[['notes']], [[]]])
  })

  test.each(['useResponsiveCollapse', 'useContainerWidth'])(
    'gives way to setContainerWidth until it next changes, with %s',
    async (hook) => {
      const view = await mount(ui, { setup: { useHook: ui[hook] } })
      await view.step(() => view.table.setContainerWidth(550))
      await view.update({ data: makeData(5) })
      expect(view.shown().length).toBe(3)
      await view.resize(700)
      expect(view.shown().length).toBe(4)
    },
  )

  test('gives way to containerWidth, and is left alone while the feature is off', async () => {
    const view = await mount(ui, { containerWidth: 550, enableResponsiveCollapse: true })
    expect(view.shown().length).toBe(3)
    await view.update({ enableResponsiveCollapse: false, containerWidth: 0 })
    expect([view.shown(), view.one('[data-container]').style.cssText]).toEqual([IDS, ''])
    await view.resize(700)
    await view.update({ enableResponsiveCollapse: true })
    expect(view.shown().length).toBe(4)
  })

  test('is given to the table by fillContainer, with no error for a bystander', async () => {
    const html = '<div style="height:300px;overflow:auto"><div data-mount></div></div>'
    const view = await mount(ui, { html, fillContainer: true, css: 'table { width: auto }' })
    const bystander = new ResizeObserver(() => {})
    bystander.observe(view.stage.firstChild)
    onCleanUp(() => bystander.disconnect())
    for (const [width, count] of [
      [700, 4],
      [650.5, 4],
      [400, 2],
      [900, 5],
    ]) {
      view.stage.style.width = `${width}px`
      await view.paint(1)
      expect(view.shown().length).toBe(count)
      expect(Math.abs(view.one('table').getBoundingClientRect().width - width)).toBeLessThan(1)
    }
    await view.update({ fillContainer: false })
    expect(view.one('table').offsetWidth).toBeLessThan(800)
    await view.update({ fillContainer: 'false' })
    expect(view.one('table').offsetWidth).toBeLessThan(800)
    expect(problems.splice(0)).toEqual([expect.stringContaining('fillContainer must be true or')])
  })

  test('scrolls, by keyboard too, only while what must stay is too wide', async () => {
    const name = { cell: () => ui.h('div', { style: { width: '300px' } }) }
    const view = await mount(ui, { width: 200, mayScroll: true, columns: measured({ name }) })
    const container = view.one('[data-container]')
    expect([view.shown(), view.stage.scrollWidth, container.tabIndex, container.ariaLabel]).toEqual(
      [['name'], 200, 0, 'Scrollable table'],
    )
    container.focus()
    await view.resize(500)
    expect([container.tabIndex, container.role, getComputedStyle(container).overflowX]).toEqual([
      -1,
      null,
      'visible',
    ])
    expect(container.contains(document.activeElement)).toBe(true)
  })
})
