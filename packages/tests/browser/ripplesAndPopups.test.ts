import { describe, expect, test, vi } from 'vitest'
import { cellTools } from '../harness/cellTools'
import { adapters, defineTable, inspect } from '../harness/defineTable'
import { onCleanUp } from '../harness/lifecycle'
import { addStage, BASE_CSS } from '../harness/mountInPage'
import { mouse } from '../harness/mouse'
import { nextPaint } from '../harness/nextPaint'
import { PEOPLE_CSS, peopleColumns } from '../harness/people'
import { collapsedIds, makeData } from '../harness/tableF'
import { RIPPLE, widgetsFor } from '../harness/widgets'

const WIDE = { width: '150px' }

describe.each(adapters)('$name: an empty element', (ui) => {
  const { h } = ui
  const { local, mountWith } = cellTools(ui)

  test('that a ripple has left behind holds no column', async () => {
    const view = await mountWith(() => widgetsFor(ui).ripplingButton('Open the order'))
    await mouse.click(view.inCell('button'))
    await vi.waitUntil(() => view.inCell('button > span') && !view.one(RIPPLE), { timeout: 5000 })
    expect(await view.turn()).toEqual(['city'])
  })

  test.each([
    ['a glyph', '.on::before { content: "*" }'],
    ['a colour', '.on { background: red }'],
    ['a picture', '.on { background: linear-gradient(red, blue) }'],
    ['a border', '.on { border-bottom: 2px solid }'],
  ])('that comes to show %s holds its column', async (_, css) => {
    const cell = local('off', (name, set) =>
      h(
        'button',
        { style: WIDE, onClick: () => set('on') },
        'Star',
        h('span', { [ui.classProp]: name }),
      ),
    )
    const view = await mountWith(cell, { css })
    await view.step(() => view.inCell('button').click())
    expect(await view.turn()).toEqual(['email'])
  })

  test('that paints only under the pointer holds no column', async () => {
    const cell = () => h('button', { style: WIDE }, 'Open', h('span'))
    const view = await mountWith(cell, { css: 'button:hover span { background: red }' })
    await mouse.click(view.inCell('button'))
    await mouse.leave()
    expect(await view.turn()).toEqual(['city'])
  })
})

describe.each(adapters)('$name: popups', (ui) => {
  const { h } = ui
  const { local, portal, mountWith } = cellTools(ui)

  /** `handle.set` opens and closes the dialog of the cell that was clicked. */
  const withDialog = (handle, target) =>
    local(false, (isOpen, set) =>
      h(
        'span',
        null,
        h('button', { style: WIDE, onClick: () => (handle.set = set) }, 'Edit'),
        isOpen ? portal(h('div', { role: 'dialog' }, 'Are you sure?'), target) : null,
      ),
    )

  /** Counts the searches of the page, and the calls of observers that are made from here on. */
  function countWork() {
    const search = vi.spyOn(document, 'querySelectorAll')
    const onMutation = vi.fn()
    vi.stubGlobal(
      'MutationObserver',
      class extends MutationObserver {
        constructor(callback) {
          super((records) => (onMutation(), callback(records)))
        }
      },
    )
    onCleanUp(vi.unstubAllGlobals)
    return async (view, change) => {
      await view.paint(3)
      for (const spy of [search, onMutation]) spy.mockClear()
      for (let i = 0; i < 3; i++) await view.step(() => change(i))
      return { searches: search.mock.calls.length, observerCalls: onMutation.mock.calls.length }
    }
  }

  test('once nothing is held, changes elsewhere on the page cost nothing', async () => {
    const count = countWork()
    const handle = {}
    const view = await mountWith(withDialog(handle), { html: '<div data-mount></div><p>0</p>' })
    const tick = (i) => (view.stage.querySelector('p').textContent = i)

    await mouse.click(view.one('td[data-id=email]'))
    expect(await count(view, tick)).toEqual({ searches: 0, observerCalls: 0 })

    await mouse.click(view.inCell('button'))
    await view.step(() => handle.set(true))
    expect(await view.turn()).toEqual(['email'])
    expect(await count(view, tick)).toEqual({ searches: 0, observerCalls: 3 })

    await view.step(() => handle.set(false))
    expect(await count(view, tick)).toEqual({ searches: 0, observerCalls: 0 })
    expect(collapsedIds(view.table)).toEqual(['city'])
  })

  test('live values search nothing after a click', async () => {
    const count = countWork()
    const view = await mountWith(() => 'Text')
    await mouse.click(view.one('td[data-id=city]'))
    const { searches } = await count(view, (i) => view.change(1, { status: `Step ${i}` }))
    expect(searches).toBe(0)
  })

  test("a dialog in the table's shadow root stays open, and its column moves once it has closed", async () => {
    const { stage, host } = addStage(900)
    const root = host.attachShadow({ mode: 'open' })
    root.innerHTML = `<style>${BASE_CSS + PEOPLE_CSS} div { font: 14px Arial }</style><div></div><aside></aside>`
    const handle = {}
    const cell = withDialog(handle, root.querySelector('aside'))
    const { component } = defineTable(ui, {
      data: makeData(6),
      columns: peopleColumns({ city: { cell } }),
    })
    onCleanUp(ui.mount(component, root.querySelector('div')))
    const view = inspect(root)
    async function step(change) {
      change?.()
      for (let i = 0; i < 3; i++) await nextPaint()
    }
    await step()
    await step(() => view.one('td button').click())
    await step(() => handle.set(true))
    await step(() => (stage.style.width = '380px'))
    expect([view.all('[role=dialog]').length, view.shown().at(-1)]).toEqual([1, 'city'])
    await step(() => handle.set(false))
    expect(view.shown().at(-1)).toBe('email')
  })
})
