import * as adapter from '@responsive-collapse/react'
import { flexRender } from '@tanstack/react-table'
import { createElement, StrictMode, useEffect, useState, useSyncExternalStore } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { flushSync } from 'react-dom'
import { renderToString } from 'react-dom/server'
import { baseOptions, useReactTable } from '#version'

export const react = {
  ...adapter,
  name: 'React',
  h: createElement,
  flex: flexRender,
  classProp: 'className',
  onInput: 'onChange',

  /** A renderer with state of its own. `onMount` may return what to do on unmounting. */
  stateful({ initial = () => undefined, onMount = undefined, render }) {
    return function Stateful(context) {
      const [state, setState] = useState(() => initial(context))
      useEffect(() => onMount?.(setState, context), [])
      return render(state, setState, context)
    }
  },

  /** A component around `render`, and a handle on its table. */
  define(initial, render, setup = {}) {
    let options = initial
    const listeners = new Set()
    const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener))
    const getOptions = () => options
    const handle = {
      renders: 0,
      table: undefined,
      update(changes) {
        options = { ...options, ...changes }
        listeners.forEach((listener) => listener())
      },
      component: function TableUnderTest() {
        const [base] = useState(() => baseOptions(setup))
        const current = useSyncExternalStore(subscribe, getOptions, getOptions)
        const table = useReactTable({ ...base, ...current, ...setup.eachRender?.() })
        const { containerRef } = setup.plain
          ? {}
          : (setup.useHook ?? adapter.useResponsiveCollapse)(table)
        handle.table = table
        handle.renders++
        return render(table, containerRef)
      },
    }
    return handle
  },

  mount(component, host, { hydrate = false } = {}) {
    const app = createElement(StrictMode, null, createElement(component))
    const root = hydrate ? hydrateRoot(host, app) : createRoot(host)
    if (!hydrate) flushSync(() => root.render(app))
    return () => root.unmount()
  },

  renderToString: async (component) =>
    renderToString(createElement(StrictMode, null, createElement(component))),
}
