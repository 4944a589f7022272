import * as adapter from '@responsive-collapse/vue'
import { FlexRender } from '@tanstack/vue-table'
import { computed, createApp, createSSRApp, h, onMounted, onUnmounted, shallowRef } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { baseOptions, useVueTable } from '#version'

export const vue = {
  ...adapter,
  name: 'Vue',
  h(type, props, ...children) {
    if (typeof type === 'string') return h(type, props, children.flat())
    const [first] = children
    return h(
      type,
      props,
      typeof first === 'function' ? first : children.length ? () => children : undefined,
    )
  },
  flex: (render, props) => h(FlexRender, { render, props }),
  classProp: 'class',
  onInput: 'onInput',

  /** A renderer with state of its own. `onMount` may return what to do on unmounting. */
  stateful({ initial = () => undefined, onMount = undefined, render }) {
    const Stateful = {
      props: ['context'],
      setup(props) {
        const state = shallowRef(initial(props.context))
        const setState = (next) => void (state.value = next)
        let cleanUp
        onMounted(() => (cleanUp = onMount?.(setState, props.context)))
        onUnmounted(() => cleanUp?.())
        return () => render(state.value, setState, props.context)
      },
    }
    return (context) => h(Stateful, { context })
  },

  /** A component around `render`, and a handle on its table. Only keys of `initial` can change. */
  define(initial, render, setup = {}) {
    const options = shallowRef(initial)
    const handle = {
      renders: 0,
      table: undefined,
      update: (changes) => void (options.value = { ...options.value, ...changes }),
      component: {
        setup() {
          const getters = baseOptions({ ...setup, framework: 'vue' })
          const fresh = setup.eachRender && computed(() => (options.value, setup.eachRender()))
          for (const key of Object.keys(initial)) {
            const get = () => fresh?.value[key] ?? options.value[key]
            const isRef = key === 'data' && setup.dataAsRef
            Object.defineProperty(getters, key, {
              enumerable: true,
              ...(isRef ? { value: computed(get) } : { get }),
            })
          }
          const table = (handle.table = useVueTable(getters))
          const { containerRef } = setup.plain
            ? {}
            : (setup.useHook ?? adapter.useResponsiveCollapse)(table)
          return () => (handle.renders++, render(table, containerRef))
        },
      },
    }
    return handle
  },

  mount(component, host, { hydrate = false } = {}) {
    const app = (hydrate ? createSSRApp : createApp)(component)
    app.mount(host)
    return () => app.unmount()
  },

  renderToString: (component) => renderToString(createSSRApp(component)),
}
