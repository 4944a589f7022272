import { isEnabled } from '../model/computeLayout'
import { getModel } from '../model/getModel'
import { warnOnce } from '../model/warnOnce'
import { carryFocus } from './focus/carryFocus'
import { createFitter } from './createFitter'
import { createFrame } from './page/createFrame'
import { saveScroll } from './page/holdStill'
import { findGrid, GRID } from './markers'
import { watchContent } from './watch/watchContent'
import { watchSize } from './watch/watchSize'

export interface ObserveContainerOptions {
  /**
   * Runs `change`, and returns or resolves once the DOM shows the table's new state. It must not
   * wait for a frame. By default, the DOM is expected to be current one microtask later.
   */
  flush?: (change: () => void) => unknown
}

/** A container whose width goes on changing with its own content is left after this many fits. */
const MAX_FITS = 6

/**
 * Keeps a table's columns fitted to the element around it, before each paint. The table is asked
 * to render through its own state. Returns a function that stops observing.
 */
export function observeContainer(
  table: object,
  container: HTMLElement,
  { flush = (change) => change() }: ObserveContainerOptions = {},
): () => void {
  const model = getModel(table)
  if (process.env.NODE_ENV !== 'production') {
    if (container?.nodeType !== 1) {
      throw new TypeError(`The container must be an element, but it is ${String(container)}.`)
    }
    if (container.matches(GRID)) {
      warnOnce(model.table, 'The container must be an element around the table, not the table.')
    }
  }
  // With no layout, as in jsdom, the width options decide.
  if (typeof ResizeObserver === 'undefined') return () => {}

  const stopped = new AbortController()
  const { signal } = stopped
  let lastWidth = 0
  let isRunning = false

  const size = watchSize(container, (canMovePage) => void settle(canMovePage))
  const render = (change = model.notify): unknown => {
    size.hold(true)
    return flush(change)
  }
  const frame = createFrame(model, container, () => size.hold(true))
  const fitter = createFitter(model, container, size.hold, render, frame.relieve)
  const carry = carryFocus(model, container, render, signal)
  const skipChanges = watchContent(container, signal, (isInGrid) => {
    if (isRunning) return
    if (isInGrid !== undefined) fitter.invalidate(isInGrid)
    refit()
  })

  /** Fits until the width stays put, since a change of height can add or remove a scrollbar. */
  async function fit(canMovePage?: boolean): Promise<void> {
    frame.contain()
    const seen = [lastWidth]
    while (seen.length <= MAX_FITS && !signal.aborted) {
      const width = size.readWidth()
      const fitted = model.inputs.width ?? width
      // Back at a width that this run has left, the scrollbar would come and go for ever.
      const target =
        width === lastWidth ? fitted : seen.includes(width) ? Math.min(width, fitted) : width
      seen.push((lastWidth = width))
      if (width) {
        const restoreScroll = saveScroll(findGrid(container) ?? container)
        frame.fill(width)
        await fitter.fitTo(target)
        restoreScroll()
      }
      frame.finish()
      if (canMovePage) size.release(true)
      if (size.readWidth() === width) return
    }
  }

  async function settle(canMovePage?: boolean): Promise<void> {
    if (isRunning || signal.aborted) return
    isRunning = true
    try {
      if (!isEnabled(model.table)) {
        frame.clear()
        fitter.reset()
      } else if (!model.inputs.isPrinting) {
        await fit(canMovePage)
      }
      await carry()
    } finally {
      isRunning = false
      skipChanges()
      if (signal.aborted) restore()
      else size.release(canMovePage)
    }
    if (signal.aborted) return
    frame.describe()
    model.report()
  }

  function refit(isFresh?: boolean): void {
    if (isFresh) fitter.reset()
    // Still before paint, but after the framework has finished its own updates.
    if (!isRunning) queueMicrotask(() => void settle())
  }

  function restore(): void {
    size.stop()
    frame.clear()
  }

  function onPrint({ type }: Event): void {
    const isPrinting = type === 'beforeprint'
    if (model.update({ isPrinting })) flush(model.notify)
    if (!isPrinting) return refit()
    // Paper does not scroll, and has a width of its own.
    frame.clear()
    size.release(true)
  }

  for (const type of ['beforeprint', 'afterprint']) {
    container.ownerDocument.defaultView?.addEventListener(type, onPrint, { signal })
  }
  model.refit = refit
  refit()

  return () => {
    stopped.abort()
    if (model.refit === refit) model.refit = undefined
    restore()
  }
}
