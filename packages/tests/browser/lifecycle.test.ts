import { describe, expect, test, vi } from 'vitest'
import { adapters, defineTable, inspect } from '../harness/defineTable'
import { onCleanUp } from '../harness/lifecycle'
import { renderTable } from '../harness/markup'
import { addStage, addStyles, BASE_CSS, mount } from '../harness/mountInPage'
import { nextPaint } from '../harness/nextPaint'
import { dataColumns } from '../harness/tableF'

/** Everything that is observing or listening on behalf of code that runs from here on. */
function trackLeaks() {
  const live = new Set()
  for (const { prototype } of [ResizeObserver, MutationObserver]) {
    const { observe, disconnect } = prototype
    vi.spyOn(prototype, 'observe').mockImplementation(function (...args) {
      live.add(this)
      observe.apply(this, args)
    })
    vi.spyOn(prototype, 'disconnect').mockImplementation(function () {
      live.delete(this)
      disconnect.call(this)
    })
  }
  const listeners = [window, document.fonts].map((target) => vi.spyOn(target, 'addEventListener'))
  return () => [
    ...live,
    ...listeners
      .flatMap((spy) => spy.mock.calls)
      .filter(([, , options]) => !options?.signal?.aborted),
  ]
}

const HOOKS = ['useResponsiveCollapse', 'useContainerWidth']
const pairs = HOOKS.flatMap((hook) => adapters.map((ui) => [ui.name, hook, ui]))

describe.each(pairs)('%s: lifecycle with %s', (_, hook, ui) => {
  const setup = { useHook: ui[hook] }

  test('100 mounts leave no observer or listener, also when cut short', async () => {
    const { host } = addStage(400)
    const getLeaks = trackLeaks()
    let mostAtOnce = 0
    for (let i = 0; i < 100; i++) {
      const unmount = ui.mount(
        defineTable(ui, { setup, columns: dataColumns({}, { measured: true }) }).component,
        host,
      )
      // Some go before their first fit, some in the middle of it, and some after.
      if (i % 10 === 9) await nextPaint()
      else for (let tick = 0; tick < i % 20; tick++) await null
      mostAtOnce = Math.max(mostAtOnce, getLeaks().length)
      unmount()
    }
    await nextPaint()
    expect([mostAtOnce > 0, getLeaks()]).toEqual([true, []])
  })

  test("follows a container in an iframe, with that window's observer", async () => {
    const frame = addStage(900, '<iframe data-mount style="width: 100%; border: 0"></iframe>')
    const { body } = frame.host.contentDocument
    body.style.margin = 0
    const observe = vi.spyOn(frame.host.contentWindow.ResizeObserver.prototype, 'observe')
    const host = body.appendChild(document.createElement('div'))
    onCleanUp(ui.mount(defineTable(ui, { setup }).component, host))
    await nextPaint()
    frame.stage.style.width = '550px'
    await expect.poll(() => inspect(host).shown()).toEqual(['name', 'status', 'email'])
    expect(observe).toHaveBeenCalled()
  })

  describe('hydration', () => {
    async function serve(width, options) {
      addStyles(BASE_CSS)
      const { host } = addStage(width)
      host.innerHTML = await ui.renderToString(defineTable(ui, { setup, ...options }).component)
      await nextPaint()
      const hydrate = async () => {
        onCleanUp(
          ui.mount(defineTable(ui, { setup, ...options }).component, host, { hydrate: true }),
        )
        await vi.waitFor(() => expect(host.querySelector('[data-collapse]')).not.toBeNull())
        await nextPaint()
      }
      return { ...inspect(host), hydrate }
    }

    test('matches the server, then corrects its guess of the width', async () => {
      const view = await serve(700, { initialContainerWidth: 400 })
      const cell = view.one('td[data-id=name]')
      expect(view.shown().length).toBe(2)
      await view.hydrate()
      expect([view.shown().length, cell.isConnected]).toEqual([4, true])
    })

    test.each([299, 300, 619.5, 620, 799, 800])(
      'with CollapseStyles moves nothing at %f px',
      async (width) => {
        const render = (table, ref) =>
          ui.h('div', { ref }, ui.h(ui.CollapseStyles, { table }), renderTable(ui, table))
        const id = {
          accessorKey: 'id',
          collapse: width === 620 ? 'always' : 'auto',
          responsiveWidth: 0,
          responsivePriority: 4.5,
        }
        const view = await serve(width, {
          render,
          enableCollapseStyles: true,
          columns: width === 620 ? [...dataColumns(), id] : dataColumns(),
        })
        const painted = () =>
          view
            .all('th, td, button')
            .filter((box) => box.checkVisibility())
            .map((box) => [box.dataset.id, JSON.stringify(box.getBoundingClientRect())])
        const before = painted()
        expect(view.shown().length).toBeGreaterThanOrEqual(5)
        await view.hydrate()
        expect([painted(), view.one('style')]).toEqual([before, null])
      },
    )
  })

  test('printing opens every row and drops no column, even from a script', async () => {
    const view = await mount(ui, {
      setup,
      width: 550,
      columns: dataColumns({ notes: { enableDetails: false } }),
    })
    // As with `print()`, no microtask runs before the pages are laid out.
    dispatchEvent(new Event('beforeprint'))
    expect([view.openRows().length, view.details()]).toEqual([
      3,
      [
        ['City', 'Oslo'],
        ['Notes', 'Note 0'],
      ],
    ])
    await view.step(() => dispatchEvent(new Event('afterprint')))
    expect(view.openRows()).toEqual([])
  })
})

describe.each(adapters)('$name: printing', (ui) => {
  test('paper is not held to the height that the table has on screen', async () => {
    const view = await mount(ui, {
      width: 550,
      css: 'td { padding: 0 } td[data-id] { padding: 8px }',
    })
    dispatchEvent(new Event('beforeprint'))
    const seen = [
      view.one('[data-container]').style.cssText,
      getComputedStyle(view.one('[data-details-row] > td')).paddingTop,
    ]
    await view.step(() => dispatchEvent(new Event('afterprint')))
    expect(seen).toEqual(['', '8px'])
  })
})
