import type { Model } from '../model/createModel'
import { isEnabled } from '../model/settings'
import { countPasses } from './countPasses'
import { createFrameRequest } from './createFrameRequest'
import { windowOf } from './grid/windowOf'
import { reportLayout } from './reportLayout'
import { createPage, type Page } from './styles/createPage'
import { watchSize } from './watch/watchSize'

/**
 * Why a pass runs. Inside any ResizeObserver's callback, resizing an observed box or its ancestors
 * raises the "ResizeObserver loop" error, and a microtask cannot tell whether it follows such a
 * callback. So a pass holds the container at its height. Only in a `frame` pass may the page around
 * it move, or in the `mount` pass, since the mount has moved it anyway.
 */
type Occasion = 'mount' | 'request' | 'resize' | 'frame'

/** The pass that is running, and the one that waits for its microtask. Both empty means idle. */
interface Queue {
  running?: Occasion
  waiting?: Occasion
}

/** `heldUntilFrame`: a pass has changed the table, and the container keeps its old height till then. */
type PageState = 'free' | 'heldUntilFrame'

/** The last reading of the container's width. */
interface Reading {
  width: number
  /** Whether it differed from the one before. */
  isNew: boolean
  /** The width that the table was then to fit, if a cell in use has held up that fit. */
  unfitted?: number
}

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

const mayMovePage = (occasion: Occasion | undefined): boolean =>
  occasion === 'frame' || occasion === 'mount'

/** Decides when a table is fitted and to which width, and when the page around it may move. */
export function schedulePasses(
  model: Model,
  container: HTMLElement,
  signal: AbortSignal,
  steps: Steps,
): Passes {
  const { ownerDocument } = container
  const queue: Queue = {}
  let pageState: PageState = 'free'
  let reading: Reading = { width: 0, isNew: false }

  const passCount = countPasses(ownerDocument)
  const size = watchSize(container, () => request('resize'))
  const page = createPage(container, () => {
    pageState = 'heldUntilFrame'
    // Even a container that is held changes size if its own scrollbar comes or goes, so inside an
    // observer's callback we stop watching it. A new width may mean that we are inside another's.
    if (queue.running === 'resize' || reading.isNew) size.stop()
    else size.pause()
  })
  const requestFrame = createFrameRequest(windowOf(container), signal, () => {
    passCount.reset()
    pageState = 'free'
    page.release()
    request('frame')
  })

  function request(occasion: Occasion): void {
    if (!queue.waiting && !queue.running) queueMicrotask(run)
    // A plain request says least about where we are, so any other occasion replaces it.
    if (!queue.waiting || queue.waiting === 'request') queue.waiting = occasion
  }

  /** Fits until the width stays put, since a change of height can add or remove a scrollbar. */
  async function fitUntilSteady(): Promise<void> {
    const seen = [reading.width]
    while (seen.length <= MAX_FITS && !signal.aborted) {
      const width = size.readWidth()
      // The model's width may also be one that the app has set, by `setContainerWidth`.
      const fitted = reading.unfitted || model.getInputs().width || width
      const isSame = width === reading.width
      // At 800 px a column returns and brings a scrollbar, and at 785 px both leave. 785 settles it.
      const target = isSame ? fitted : seen.includes(width) ? Math.min(width, fitted) : width
      reading = { width, isNew: reading.width > 0 && !isSame }
      seen.push(width)
      await steps.pass(width && target, queue.running === 'resize')
      if (model.getInputs().width !== target) reading.unfitted = target
      page.holdIfMoved()
      if (mayMovePage(queue.running)) page.release()
      if (size.readWidth() === width) return
    }
  }

  async function run(): Promise<void> {
    const occasion = queue.waiting
    queue.waiting = undefined
    if (signal.aborted) return
    if (!passCount.add()) return requestFrame()
    queue.running = occasion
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
      queue.running = undefined
      if (signal.aborted) stop()
      else releaseAndWatch(occasion, boxes)
      if (queue.waiting) queueMicrotask(run)
    }
    // This may run the app's code, so it waits until the pass is over.
    if (!signal.aborted) reportLayout(model, container)
  }

  /** Lets the page move and watches `boxes` if that is safe now, and else in the next frame. */
  function releaseAndWatch(occasion: Occasion | undefined, boxes: HTMLElement[]): void {
    if (mayMovePage(occasion)) pageState = 'free'
    if (pageState === 'free') {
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

  signal.addEventListener('abort', stop)
  request('mount')
  size.watch([])
  return { page, request: () => request('request') }
}
