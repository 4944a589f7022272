import { describe, expect, test, vi } from 'vitest'
import { adapters } from '../harness/defineTable'
import { onCleanUp } from '../harness/lifecycle'
import { box, mountPeople, PEOPLE, peopleColumns } from '../harness/people'
import { collapsedIds, makeData } from '../harness/tableF'

const allRows = (pageSize) => ({ pagination: { pageIndex: 0, pageSize } })

describe.each(adapters)('$name: the app around the table', (ui) => {
  const { h } = ui

  /** A renderer, and how often it has been mounted. */
  function countMounts(render) {
    const onMount = vi.fn()
    return { onMount, cell: ui.stateful({ onMount, render }) }
  }

  test.each([0, 1, 2, 3, 5, 8])(
    'keeps a scroll that it makes %i microtasks into a fit',
    async (ticks) => {
      const view = await mountPeople(ui, {
        width: 330,
        data: makeData(100),
        initialState: allRows(100),
      })
      scrollTo(0, 1500)
      await view.paint()
      view.stage.style.width = '331px'
      view.handle.update({ data: makeData(100, 100) })
      view.table.remeasureColumns()
      for (let tick = 0; tick < ticks; tick++) await null
      scrollTo(0, 200)
      await view.paint(3)
      expect(scrollY).toBe(200)
    },
  )

  test.each([
    ['max-height', '180px'],
    ['min-height', '400px'],
    ['overflow-y', 'scroll'],
    ['contain', 'paint'],
  ])("keeps the container's %s, which it sets from its own observer", async (name, value) => {
    const view = await mountPeople(ui, { width: 700, css: 'main { height: 500px }' })
    const container = view.one('[data-container]')
    container.style.maxHeight = '300px'
    await view.paint()
    // On a box beside the table, so that the app raises no loop error of its own.
    const ruler = view.stage.appendChild(document.createElement('div'))
    const observer = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width < 700) container.style.setProperty(name, value)
    })
    observer.observe(ruler)
    onCleanUp(() => observer.disconnect())
    await view.resize(300)
    await view.paint()
    expect(view.shown().length).toBeLessThan(4)
    view.unmount()
    await view.paint()
    expect(container.style.cssText).toBe(
      name === 'max-height' ? `${name}: ${value};` : `max-height: 300px; ${name}: ${value};`,
    )
  })

  test('gets back a shorthand that holds a variable', async () => {
    const parts = { tableProps: () => ({ style: { flex: 'var(--flex)' } }) }
    const view = await mountPeople(ui, { width: 300, parts })
    expect(view.one('table').style.flex).toBe('var(--flex)')
  })

  test("never has a collapse: 'always' cell mounted, even by a drag", async () => {
    const { cell, onMount } = countMounts(() => 'Chart')
    const view = await mountPeople(ui, {
      width: 500,
      data: makeData(50),
      initialState: allRows(50),
      columns: { city: { collapse: 'always', cell } },
      parts: { headerProps: (header) => ({ style: { width: `${header.getSize()}px` } }) },
    })
    for (let name = 100; name < 300; name += 20) {
      await view.step(() => view.table.setColumnSizing({ name }))
    }
    await view.update({ data: makeData(50, 50) })
    await view.resize(900)
    await view.step(() => view.table.remeasureColumns())
    expect(onMount).not.toHaveBeenCalled()
  })

  test('has only the next column mounted for measuring, and only when its values are new', async () => {
    const [email, city] = [countMounts(() => box(ui, 200)), countMounts(() => box(ui, 200))]
    const columns = { email: { cell: email.cell }, city: { cell: city.cell } }
    const view = await mountPeople(ui, { width: 300, columns })
    const countAfter = async (change, width) => {
      for (const { onMount } of [email, city]) onMount.mockClear()
      await view.update({ data: view.table.options.data.map((row) => ({ ...row, ...change })) })
      await view.resize(width)
      return [email, city].map(({ onMount }) => onMount.mock.calls.length > 0)
    }
    expect(await countAfter({ status: 'Gone' }, 301)).toEqual([false, false])
    expect(await countAfter({ city: 'Rome' }, 302)).toEqual([false, false])
    expect(await countAfter({ email: 'a@b.c' }, 303)).toEqual([true, false])
  })

  test('sees no request and no move from small resizes, where a cell fetches its text', async () => {
    const request = vi.fn(() => Promise.resolve('A long address that arrives a moment later'))
    const cell = ui.stateful({
      initial: () => '…',
      onMount: (setText) => void request().then(setText),
      render: (text) => text,
    })
    const onCollapsedColumnsChange = vi.fn()
    const view = await mountPeople(ui, {
      width: 420,
      columns: { city: { cell } },
      onCollapsedColumnsChange,
    })
    await view.paint()
    expect(collapsedIds(view.table)).toEqual(['city'])
    await view.open()
    await view.paint()
    request.mockClear()
    onCollapsedColumnsChange.mockClear()
    for (let width = 421; width <= 430; width++) await view.resize(width)
    expect([request.mock.calls, onCollapsedColumnsChange.mock.calls]).toEqual([[], []])
  })

  test.each([
    ['a fixed layout', 'table { table-layout: fixed }', {}],
    ['percentages', 'th { width: 25% }', {}],
    ['fillContainer', '', { fillContainer: true }],
  ])('sees no transition start from measuring, with %s', async (_, css, options) => {
    const view = await mountPeople(ui, {
      css: `${css} table, th, [data-container] { transition: all .3s; interpolate-size: allow-keywords }`,
      ...options,
    })
    const { width } = view.one('table').getBoundingClientRect()
    await view.step(() => view.table.remeasureColumns())
    expect([document.getAnimations(), view.one('table').getBoundingClientRect().width]).toEqual([
      [],
      width,
    ])
    await view.resize(250)
    expect([document.getAnimations(), view.shown().length < 4]).toEqual([[], true])
  })

  test('is not frozen by a cell that answers every fit with another width', async () => {
    const cell = ui.stateful({
      render: (_, __, { table }) => box(ui, table.getIsSomeColumnsCollapsed() ? 20 : 400),
    })
    const view = await mountPeople(ui, { width: 600, columns: { name: { cell } } })
    await view.paint(5)
    const { renders } = view.handle
    await view.paint(5)
    expect(view.handle.renders).toBe(renders)
  })

  test.each([
    ['filtered', (all) => all.filter(() => true)],
    ['mapped', (all) => all.map((row) => ({ ...row }))],
  ])('settles with data that is %s inline', async (_, derive) => {
    const all = makeData(6)
    const setup = { eachRender: () => ({ data: derive(all) }) }
    const view = await mountPeople(ui, { setup, width: 900 })
    await view.resize(300)
    await view.open()
    await view.resize(200)
    const { renders } = view.handle
    await view.paint(5)
    expect([view.handle.renders, view.openRows()]).toEqual([renders, ['0']])
  })

  test('settles with inline data on a phone from the start', async () => {
    const all = makeData(6)
    const setup = { eachRender: () => ({ data: all.filter(() => true) }) }
    const view = await mountPeople(ui, { setup, width: 300, columns: peopleColumns() })
    const { renders } = view.handle
    await view.paint(5)
    expect([view.handle.renders, view.shown().length < PEOPLE.length]).toEqual([renders, true])
  })

  test('keeps a scroll that it makes in its own scrolling container as columns change', async () => {
    const view = await mountPeople(ui, {
      data: makeData(60),
      initialState: allRows(60),
      css: '[data-container] { max-height: 200px; overflow: auto }',
      columns: {
        name: {
          cell: ui.stateful({ render: () => h('b', null, 'Name') }),
        },
      },
      onCollapsedColumnsChange: () => view.one('[data-container]').scrollTo(0, 90),
    })
    view.one('[data-container]').scrollTop = 700
    await view.resize(300)
    expect(view.one('[data-container]').scrollTop).toBe(90)
  })
})
