import { defineTable, inspect } from './defineTable'
import { onCleanUp } from './lifecycle'
import { nextPaint } from './nextPaint'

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

  const findOverflow = () =>
    [stage, ...stage.querySelectorAll('[data-collapse]')]
      .filter((box) => box.scrollWidth > box.clientWidth)
      .map((box) => `${box.scrollWidth} px were painted in a box of ${box.clientWidth}`)

  async function paint(frames = 2) {
    for (let frame = 1; frame <= frames; frame++) {
      const [overflow] = await nextPaint(findOverflow)
      if (overflow && !mayScroll) throw new Error(`Frame ${frame}: ${overflow}`)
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
