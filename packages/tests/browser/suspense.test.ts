import { createElement as h, lazy, Suspense, use } from 'react'
import { describe, expect, test, vi } from 'vitest'
import * as Vue from 'vue'
import { defineTable, inspect } from '../harness/defineTable'
import { onCleanUp } from '../harness/lifecycle'
import { addStage, addStyles, BASE_CSS } from '../harness/mountInPage'
import { nextPaint } from '../harness/nextPaint'
import { box, PEOPLE, PEOPLE_CSS, peopleColumns } from '../harness/people'
import { react } from '../harness/react'
import { makeData } from '../harness/tableF'
import { vue } from '../harness/vue'

const later = (value) => new Promise((resolve) => setTimeout(resolve, 20, value))

function mountSuspended(ui, wrap, width, options) {
  addStyles(BASE_CSS + PEOPLE_CSS)
  const { stage, host } = addStage(width)
  // TanStack's own resets would set state on a table that has not mounted.
  const handle = defineTable(ui, { data: makeData(6), autoResetAll: false, ...options })
  onCleanUp(ui.mount(wrap(handle.component), host))
  const view = inspect(host)
  const expectFitted = async (shown) => {
    await vi.waitFor(
      () => expect([view.one('table')?.checkVisibility(), view.shown()]).toEqual([true, shown]),
      5000,
    )
    await nextPaint()
    expect([view.shown(), stage.scrollWidth]).toEqual([shown, stage.clientWidth])
  }
  return { ...view, stage, handle, expectFitted }
}

describe('React', () => {
  function mountCounting(width, options) {
    const fallbacks = new Set()
    function Fallback() {
      return h('p', { ref: (element) => void (element && fallbacks.add(element)) }, 'Loading')
    }
    const wrap = (component) => () => h(Suspense, { fallback: h(Fallback) }, h(component))
    return { ...mountSuspended(react, wrap, width, options), fallbacks }
  }

  test.each([
    [200, PEOPLE.slice(0, 3)],
    [20, PEOPLE],
  ])('a lazy cell of %i px in a collapsed column costs one fallback', async (size, shown) => {
    const Lazy = lazy(() => later({ default: () => box(react, size) }))
    const columns = peopleColumns({ city: { cell: () => h(Lazy) } })
    const view = mountCounting(420, { columns, initialContainerWidth: 400 })
    await view.expectFitted(shown)
    expect(view.fallbacks.size).toBe(1)
  })

  test('a cell that suspends for each row costs none on paging, and one on the next resize', async () => {
    const cache = new Map()
    const cell = ({ row }) => {
      if (!cache.has(row.original.id)) cache.set(row.original.id, later())
      use(cache.get(row.original.id))
      return box(react, 200)
    }
    const view = mountCounting(420, { columns: peopleColumns({ city: { cell } }) })
    await view.expectFitted(PEOPLE.slice(0, 3))
    view.fallbacks.clear()
    view.handle.update({ data: makeData(6, 7) })
    await view.expectFitted(PEOPLE.slice(0, 3))
    expect(view.fallbacks.size).toBe(0)
    view.stage.style.width = '425px'
    await nextPaint()
    await view.expectFitted(PEOPLE.slice(0, 3))
    expect(view.fallbacks.size).toBe(1)
  })

  test("the app's own fallback brings on none of ours", async () => {
    const cache = new Map()
    const suspending = (width) => ({
      cell: function Cell({ cell }) {
        const key = `${cell.column.id} ${cell.row.original.id}`
        if (!cache.has(key)) cache.set(key, later())
        use(cache.get(key))
        return box(react, width, 'Text')
      },
    })
    const columns = peopleColumns({ name: suspending(60), city: suspending(200) })
    const view = mountCounting(420, { columns })
    await view.expectFitted(PEOPLE.slice(0, 3))
    view.fallbacks.clear()
    view.handle.update({ data: makeData(6, 7) })
    await nextPaint()
    await view.expectFitted(PEOPLE.slice(0, 3))
    expect([view.fallbacks.size, cache.has('city r7')]).toEqual([1, false])
  })
})

test('Vue: a cell that loads late under Suspense is fitted when it arrives', async () => {
  const Late = Vue.defineAsyncComponent(() => later(() => box(vue, 200)))
  const wrap = (component) => ({ render: () => Vue.h(Vue.Suspense, () => Vue.h(component)) })
  vi.spyOn(console, 'info').mockImplementation(() => {})
  const columns = peopleColumns({ city: { cell: () => Vue.h(Late) } })
  const view = mountSuspended(vue, wrap, 420, { columns, initialContainerWidth: 400 })
  await later()
  await view.expectFitted(PEOPLE.slice(0, 3))
})
