import { describe, expect, test, vi } from 'vitest'
import { adapters } from '../harness/defineTable'
import { onCleanUp } from '../harness/lifecycle'
import { act, render } from '../harness/renderInJsdom'
import { createTable } from '#version'
import { dataColumns, IDS } from '../harness/tableF'

describe.each(adapters)('$name: with no layout', (ui) => {
  test('shows every column until a width is given', async () => {
    const view = await render(ui, { columns: dataColumns({}, { measured: true }) })
    expect([view.shown(), view.toggles()]).toEqual([IDS, []])
  })

  test('reports each change of containerWidth that changes columns', async () => {
    const onCollapsedColumnsChange = vi.fn()
    const view = await render(ui, { containerWidth: 900, onCollapsedColumnsChange })
    for (const containerWidth of [700, 690, 900]) await view.update({ containerWidth })
    expect(onCollapsedColumnsChange.mock.calls).toEqual([[['notes']], [[]]])
  })

  test.each(['useResponsiveCollapse', 'useContainerWidth'])(
    '%s takes its width from a mocked ResizeObserver',
    async (hook) => {
      let report
      vi.stubGlobal(
        'ResizeObserver',
        class {
          constructor(callback) {
            this.observe = (target) =>
              (report ??= (width) => callback([{ target, contentRect: { width } }]))
          }
          unobserve() {}
          disconnect() {}
        },
      )
      onCleanUp(vi.unstubAllGlobals)
      const view = await render(ui, {
        columns: dataColumns({}, { measured: true }),
        setup: { useHook: ui[hook] },
      })
      await act(() => report(500))
      expect(view.shown()).toEqual(['name', 'status', 'email'])
    },
  )

  test.each([
    ['calls back inside observe()', (target) => [{ target, contentRect: { width: 500 } }], 3],
    ['gives only borderBoxSize', (target) => [{ target, borderBoxSize: [{ inlineSize: 500 }] }], 3],
    ['names no target', () => [{ contentRect: { width: 500 } }], 3],
    ['gives no entries', () => undefined, 5],
  ])('works with a mocked ResizeObserver that %s', async (_, getEntries, count) => {
    vi.stubGlobal(
      'ResizeObserver',
      class {
        constructor(callback) {
          this.observe = (target) => callback(getEntries(target), this)
        }
        unobserve() {}
        disconnect() {}
      },
    )
    onCleanUp(vi.unstubAllGlobals)
    const view = await render(ui, { columns: dataColumns({}, { measured: true }) })
    await act(() => new Promise((resolve) => setTimeout(resolve, 50)))
    expect(view.shown()).toEqual(IDS.slice(0, count))
  })

  test.each(['useResponsiveCollapse', 'useContainerWidth'])(
    '%s leaves the table whole, and is silent, with a stubbed ResizeObserver and mocked sizes',
    async (hook) => {
      vi.stubGlobal(
        'ResizeObserver',
        class {
          observe() {}
          disconnect() {}
        },
      )
      onCleanUp(vi.unstubAllGlobals)
      const warn = vi.spyOn(process, 'emitWarning')
      vi.spyOn(Element.prototype, 'clientWidth', 'get').mockReturnValue(500)
      for (const size of ['offsetWidth', 'offsetHeight'])
        vi.spyOn(HTMLElement.prototype, size, 'get').mockReturnValue(500)
      const view = await render(ui, { containerWidth: undefined, setup: { useHook: ui[hook] } })
      expect([view.shown(), warn.mock.calls]).toEqual([IDS, []])
      await view.update({ containerWidth: 700 })
      expect(view.shown()).toEqual(IDS.slice(0, 4))
    },
  )

  test('the hook on a table without the feature throws, naming the fix', () => {
    const table = createTable({ plain: true, data: [], columns: [] })
    expect(() => ui.useResponsiveCollapse(table)).toThrow(
      /_features: \[ResponsiveCollapse\]|tableFeatures\(/,
    )
  })
})
