import { createElement } from 'react'
import { createHashRouter, Outlet, RouterProvider, ScrollRestoration } from 'react-router'
import { describe, expect, test } from 'vitest'
import { createApp, h } from 'vue'
import { createRouter, createWebHashHistory, RouterView } from 'vue-router'
import { defineTable } from '../harness/defineTable'
import { onCleanUp } from '../harness/lifecycle'
import { addStage, addStyles, BASE_CSS } from '../harness/mountInPage'
import { nextPaint } from '../harness/nextPaint'
import { PEOPLE_CSS, peopleColumns } from '../harness/people'
import { react } from '../harness/react'
import { makeData } from '../harness/tableF'
import { vue } from '../harness/vue'

const tablePage = (ui, from) =>
  defineTable(ui, {
    data: makeData(100, from),
    columns: peopleColumns(),
    // TanStack's own resets would set state on a page that a transition has yet to mount.
    autoResetAll: false,
    initialState: { pagination: { pageIndex: 0, pageSize: 100 } },
  }).component

function startReactRouter(host) {
  const root = [
    createElement(Outlet, { key: 'page' }),
    createElement(ScrollRestoration, { key: 'scroll' }),
  ]
  const router = createHashRouter([
    {
      element: root,
      children: [
        { path: '/', Component: tablePage(react, 0) },
        { path: '/other', Component: tablePage(react, 100) },
      ],
    },
  ])
  onCleanUp(() => router.dispose())
  onCleanUp(react.mount(() => createElement(RouterProvider, { router }), host))
  return (path) => router.navigate(path)
}

function startVueRouter(host) {
  const router = createRouter({
    history: createWebHashHistory(),
    scrollBehavior: (_to, _from, saved) => saved ?? { top: 0 },
    routes: [
      { path: '/', component: tablePage(vue, 0) },
      { path: '/other', component: tablePage(vue, 100) },
    ],
  })
  const app = createApp({ render: () => h(RouterView) }).use(router)
  app.mount(host)
  onCleanUp(() => (app.unmount(), router.options.history.destroy()))
  return (path) => router.push(path)
}

describe.each([
  ['React Router', startReactRouter],
  ['vue-router', startVueRouter],
])('%s', (_, start) => {
  test('scrolls a new page to its top, and Back to where it was', async () => {
    addStyles(BASE_CSS + PEOPLE_CSS)
    const { host } = addStage(300)
    const go = start(host)
    const arriveAt = async (name) => {
      while (host.querySelector('td[data-id=name]')?.textContent !== name) await nextPaint()
      for (let frame = 0; frame < 4; frame++) await nextPaint()
      return [host.querySelector('[data-collapse]').dataset.collapse, Math.round(scrollY)]
    }
    await arriveAt('Alpha')
    scrollTo(0, 1500)
    await nextPaint()

    await go('/other')
    expect(await arriveAt(makeData(1, 100)[0].name)).toEqual(['some', 0])
    history.back()
    expect(await arriveAt('Alpha')).toEqual(['some', 1500])
  })
})
