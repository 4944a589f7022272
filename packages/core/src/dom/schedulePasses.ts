import type { Model } from '../model/createModel'
import { isEnabled } from '../model/settings'
import { reportLayout } from './reportLayout'
import { createPage, type Page } from './styles/createPage'
import { watchSize } from './watch/watchSize'

/**
 * Why a pass runs. Inside any ResizeObserver's callback, resizing an observed box or its ancestors
 * raises an error on the window, and a microtask cannot tell whether it follows somebody's callback.
 * So the page around the container may move only at the start of a frame, or with the mount that
 * has moved it anyway.
 */
type Occasion = 'mount' | 'request' | 'resize' | 'frame'

export interface Passes {
  page: Page
  /** Has a pass run before the next paint, once the framework has finished its own updates. */
  request: () => void
}

export interface Steps {
  /** Before the first pass has the page laid out. */
  prepare: () => void
  /** Fits the table to a width, which is 0 while the container is not shown. */
  pass: (width: number, isResize: boolean) => Promise<void>
  /** Ends a pass, and gives the boxes whose sizes are to be watched besides the container's. */
  end: () => HTMLElement[]
}

/** A container whose width goes on changing with its own content is left after this many fits. */
const MAX_FITS = 6
/** An app that answers each pass with another change waits for the next frame after this many. */
const MAX_PASSES_PER_FRAME = 20

/** Decides when a table is fitted and to which width, and when the page around it may move. */
export function schedulePasses(
  model: Model,
  container: HTMLElement,
  signal: AbortSignal,
  steps: Steps,
): Passes {
  const view = container.ownerDocument.defaultView ?? window
  let requested: Occasion | undefined
  let running: Occasion | undefined
  /** Whether a pass has made a change that the page around the container has yet to follow. */
  let isPageBehind = false
  let passCount = 0
  let frameTime: unknown
  let frameRequest = 0
  let lastWidth = 0
  /** What the last pass was to fit. The model lacks it while the fit waits for a cell in use. */
  let lastTarget = 0
  let isWidthNew = false

  const size = watchSize(container, () => request('resize'))
  const page = createPage(container, () => {
    isPageBehind = true
    // Even a container that is held still changes size if its own scrollbar comes or goes. A new
    // width may be met in a pass that another observer's callback has set off, ahead of ours.
    if (running === 'resize' || isWidthNew) size.stop()
    else size.pause()
  })

  function request(occasion: Occasion): void {
    if (!requested && !running) queueMicrotask(() => void run())
    if (!requested || (requested === 'request' && occasion !== 'request')) requested = occasion
  }

  function onFrame(): void {
    frameRequest = 0
    passCount = 0
    isPageBehind = false
    page.release()
    request('frame')
  }

  /** Fits until the width stays put, since a change of height can add or remove a scrollbar. */
  async function fitUntilSteady(): Promise<void> {
    const seen = [lastWidth]
    while (seen.length <= MAX_FITS && !signal.aborted) {
      const width = size.readWidth()
      const fitted = lastTarget || width
      // Back at a width that this pass has left, the scrollbar would come and go for ever.
      const target =
        width === lastWidth ? fitted : seen.includes(width) ? Math.min(width, fitted) : width
      isWidthNew = lastWidth > 0 && width !== lastWidth
      lastWidth = width
      lastTarget = target
      seen.push(width)
      await steps.pass(width && target, running === 'resize')
      page.holdIfMoved()
      if (running === 'frame' || running === 'mount') page.release()
      if (size.readWidth() === width) return
    }
  }

  async function run(): Promise<void> {
    const occasion = requested
    requested = undefined
    if (signal.aborted) return
    // This clock stands still until the browser has had a turn.
    const time = container.ownerDocument.timeline?.currentTime
    if (time !== frameTime) passCount = 0
    frameTime = time
    if (++passCount > MAX_PASSES_PER_FRAME) return requestFrame()
    running = occasion
    let boxes: HTMLElement[] = []
    try {
      if (isEnabled(model.table) && !model.getLayout().isPrinting) {
        container.dataset.collapse ??= 'none'
        if (occasion === 'mount') steps.prepare()
        page.contain()
        await fitUntilSteady()
      }
      boxes = steps.end()
      if (!isEnabled(model.table)) page.clear()
    } finally {
      running = undefined
      if (signal.aborted) stop()
      else handBack(occasion, boxes)
      if (requested) queueMicrotask(() => void run())
    }
    // This may run the app's code, so it waits until the page is the app's again.
    if (!signal.aborted) reportLayout(model, container)
  }

  function handBack(occasion: Occasion | undefined, boxes: HTMLElement[]): void {
    if (occasion === 'frame' || occasion === 'mount') isPageBehind = false
    if (!isPageBehind) page.release()
    if (!isPageBehind && size.isWatching(boxes)) return
    if (occasion === 'frame') size.watch(boxes)
    else requestFrame()
  }

  function requestFrame(): void {
    frameRequest ||= view.requestAnimationFrame(onFrame)
  }

  function stop(): void {
    size.stop()
    view.cancelAnimationFrame(frameRequest)
    page.clear()
    delete container.dataset.collapse
  }

  signal.addEventListener('abort', stop)
  request('mount')
  size.watch([])
  return { page, request: () => request('request') }
}
