import type { Model } from '../model/types/model'
import { isEnabled } from '../model/settings'
import { createFrameRequest } from './createFrameRequest'
import { contentWidth } from './grid/box'
import { windowOf } from './grid/windowOf'
import { reportLayout } from './reportLayout'
import { createPage, type Page } from './styles/createPage'
import { onAbort } from './watch/listen'
import { watchSize } from './watch/watchSize'

/**
 * Why a pass runs. Inside any ResizeObserver's callback, resizing an observed box or its ancestors
 * raises the "ResizeObserver loop" error, and a microtask cannot tell whether it follows such a
 * callback. So a pass freezes the container at its height. Only in a `frame` pass may the page around
 * it move, or in the `mount` pass, since the mount has moved it anyway.
 */
type Occasion = 'mount' | 'request' | 'resize' | 'frame'

export interface Passes {
  page: Page
  /** Has a pass run before the next paint, once the framework has finished its own updates. */
  request: () => void
}

export interface Steps {
  /** Before a pass has the page laid out. */
  prepare: (isMount: boolean) => void
  /** Fits the table to a width, which is 0 while the container is not shown. */
  pass: (width: number, isResize: boolean) => Promise<void>
  /** Ends a pass, and gives the boxes whose sizes are to be watched besides the container's. */
  end: () => HTMLElement[]
}

/** A container whose width goes on changing with its own content is left after this many fits. */
const MAX_FITS = 6
/** An app that answers each pass with another change waits for the next frame after this many. */
const MAX_PASSES_PER_FRAME = 20

const mayMovePage = (occasion: Occasion | undefined): boolean =>
  occasion === 'frame' || occasion === 'mount'

/** Decides when a table is fitted and to which width, and when the page around it may move. */
export function schedulePasses(
  model: Model,
  container: HTMLElement,
  signal: AbortSignal,
  steps: Steps,
): Passes {
  /** The pass that is running, and the one that waits for its microtask. */
  let running: Occasion | undefined
  let waiting: Occasion | undefined
  /** Whether a pass has changed the table, so that the container keeps its height until the next frame. */
  let isFrozenUntilFrame = false
  /** The last reading of the container's width, and whether it differed from the one before. */
  let lastWidth = 0
  let isWidthNew = false
  /** The width that the table was then to fit, if a cell in use has held up that fit. */
  let unfittedWidth = 0
  let frameTime: unknown
  let passesInFrame = 0

  const size = watchSize(container, () => request('resize'))
  const page = createPage(container, () => {
    isFrozenUntilFrame = true
    // Even a container that is frozen changes size if its own scrollbar comes or goes, so inside an
    // observer's callback we stop watching it. A new width may mean that we are inside another's.
    if (running === 'resize' || isWidthNew) size.stop()
    else size.pause()
  })
  const requestFrame = createFrameRequest(windowOf(container), signal, () => {
    passesInFrame = 0
    isFrozenUntilFrame = false
    page.release()
    request('frame')
  })

  function request(occasion: Occasion): void {
    if (!waiting && !running) queueMicrotask(run)
    // A plain request says least about where we are, so any other occasion replaces it.
    if (!waiting || waiting === 'request') waiting = occasion
  }

  /** Fits until the width stays put, since a change of height can add or remove a scrollbar. */
  async function fitUntilSteady(): Promise<void> {
    const seen = [lastWidth]
    while (seen.length <= MAX_FITS && !signal.aborted) {
      const width = contentWidth(container)
      // The model's width may also be one that the app has set, by `setContainerWidth`.
      const fitted = unfittedWidth || model.getInputs().width || width
      const isSame = width === lastWidth
      // At 800 px a column returns and brings a scrollbar, and at 785 px both leave. 785 settles it.
      const target = isSame ? fitted : seen.includes(width) ? Math.min(width, fitted) : width
      isWidthNew = lastWidth > 0 && !isSame
      lastWidth = width
      seen.push(width)
      await steps.pass(width && target, running === 'resize')
      unfittedWidth = model.getInputs().width === target ? 0 : target
      page.freezeIfMoved()
      if (mayMovePage(running)) page.release()
      if (contentWidth(container) === width) return
    }
  }

  async function run(): Promise<void> {
    const occasion = waiting
    waiting = undefined
    if (signal.aborted) return
    // This clock stands still until the browser has had a turn.
    const time = container.ownerDocument.timeline.currentTime
    if (time !== frameTime) passesInFrame = 0
    frameTime = time
    if (++passesInFrame > MAX_PASSES_PER_FRAME) return requestFrame()
    running = occasion
    let boxes: HTMLElement[] = []
    try {
      if (isEnabled(model.table) && !model.getLayout().isPrinting) {
        container.dataset.collapse ??= 'none'
        steps.prepare(occasion === 'mount')
        page.contain()
        await fitUntilSteady()
      }
      boxes = steps.end()
      if (!isEnabled(model.table)) page.clear()
    } finally {
      running = undefined
      if (signal.aborted) stop()
      else releaseAndWatch(occasion, boxes)
      if (waiting) queueMicrotask(run)
    }
    // This may run the app's code, so it waits until the pass is over.
    if (!signal.aborted) reportLayout(model, container)
  }

  /** Lets the page move and watches `boxes` if that is safe now, and else in the next frame. */
  function releaseAndWatch(occasion: Occasion | undefined, boxes: HTMLElement[]): void {
    if (mayMovePage(occasion)) isFrozenUntilFrame = false
    if (!isFrozenUntilFrame) {
      page.release()
      if (size.isWatching(boxes)) return
    }
    if (occasion === 'frame') size.watch(boxes)
    else requestFrame()
  }

  function stop(): void {
    size.stop()
    page.clear()
    delete container.dataset.collapse
  }

  onAbort(signal, stop)
  request('mount')
  size.watch([])
  return { page, request: () => request('request') }
}
