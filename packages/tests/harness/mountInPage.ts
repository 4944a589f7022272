import { defineTable, inspect } from './defineTable'
import { onCleanUp } from './lifecycle'

export const BASE_CSS = `
  body { margin: 0; font: 16px sans-serif }
  table { width: 100%; border-collapse: collapse }
  th, td { padding: 4px 8px; text-align: start }
`

export function addStyles(css) {
  const style = document.head.appendChild(document.createElement('style'))
  style.textContent = css
  onCleanUp(() => style.remove())
  return style
}

/** Resolves in the first task after the next paint, when the DOM is still as it was painted. */
export const nextPaint = () =>
  new Promise((resolve) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel()
      port1.onmessage = resolve
      port2.postMessage(null)
    }),
  )

/** A box of `width`, which `html` may fill with surroundings that mark a `data-mount` point. */
export function addStage(width, html = '<div data-mount></div>') {
  const stage = document.body.appendChild(document.createElement('main'))
  stage.style.width = `${width}px`
  stage.innerHTML = html
  onCleanUp(() => stage.remove())
  return { stage, host: stage.querySelector('[data-mount]') }
}

/**
 * Mounts a table in the real page. Every step waits for paints, and throws if one of them showed
 * the table wider than its container or the stage (unless `mayScroll`).
 */
export async function mount(
  ui,
  { width = 900, css = '', html, mayScroll = false, ...options } = {},
) {
  addStyles(BASE_CSS + css)
  const { stage, host } = addStage(width, html)
  const handle = defineTable(ui, options)
  let unmount = ui.mount(handle.component, host)
  onCleanUp(() => unmount?.())

  async function paint(frames = 2) {
    for (let frame = 1; frame <= frames; frame++) {
      await nextPaint()
      for (const box of mayScroll ? [] : [stage, ...stage.querySelectorAll('[data-collapse]')]) {
        const excess = box.scrollWidth - box.clientWidth
        if (excess > 0)
          throw new Error(`Frame ${frame} overflowed ${box.clientWidth} px by ${excess} px`)
      }
    }
  }
  const step = async (change) => {
    change()
    await paint()
  }
  await paint()

  const view = inspect(host)
  return {
    ...view,
    stage,
    handle,
    get table() {
      return handle.table
    },
    paint,
    step,
    resize: (next) => step(() => (stage.style.width = `${next}px`)),
    open: (index = 0) => step(() => view.toggles()[index].click()),
    update: (changes) => step(() => handle.update(changes)),
    unmount: () => (unmount = void unmount()),
  }
}
