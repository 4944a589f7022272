import type { Step } from '../fit/nextStep'
import { getModel } from '../model/getModel'
import { getFitter } from './trackFit'
import { createScheduler } from './schedulePasses'
import { createGuard } from './parts/failSafe/failSafe'
import { checkContainer, checkPage } from './parts/warnings'
import { createKeeper } from './focus/createKeeper'
import { learnGridLabels } from './parts/labels'
import { testStripes } from './parts/stripes'
import { isShown } from './grid/box'
import { readGrid } from './grid/readGrid'
import { findBoxesToWatch } from './watch/findBoxesToWatch'
import { watchContent } from './watch/watchMarkup'
import { watchPrint } from './parts/print'
import { watchUse } from './watch/watchUse'

export interface ObserveContainerOptions {
  /**
   * Runs `change`, and returns or resolves once the DOM shows the table's new state. It must not
   * wait for a frame. By default, the DOM is expected to be current one microtask later.
   */
  flush?: (change: () => void) => unknown
}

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
  if (process.env.NODE_ENV !== 'production') checkContainer(model.table, container)
  // With no layout, as in jsdom, the width options decide.
  if (typeof ResizeObserver === 'undefined') return () => {}
  // Without containment details would widen the columns, so an old browser keeps the table whole.
  if (globalThis.CSS?.supports?.('contain', 'inline-size') === false) return () => {}

  const stopped = new AbortController()
  const { signal } = stopped
  const fitter = getFitter(model, container)
  const use = watchUse(container, signal)
  const { page, request } = createScheduler(model, container, signal, { prepare, fit, end, report })
  const keeper = createKeeper(
    model,
    container,
    { styles: page.styles, use, refit: request },
    signal,
  )
  const guard = createGuard(model, container, page.styles)
  let isRendering = false

  function prepare(): void {
    const isUnpainted = fitter.getIsNew() && model.getAdapter()?.isClientRendered
    const grid = isUnpainted && readGrid(model.table, container)
    if (grid) page.sample(grid)
  }

  async function fit(width: number): Promise<void> {
    const changesBefore = page.getChangeCount()
    // A container with no width at all may only be waiting for its content to give it one.
    if (width > 0 && (await guard.begin(render))) {
      if ((await takeSteps(width)) === 'hidden') return
    }
    await guard.provideFallbacks(render)
    page.finish()
    if (page.getChangeCount() > changesBefore) fitter.changes.settle()
  }

  /** The loop: it does what `nextStep` asks for, until that is to stop. */
  async function takeSteps(width: number): Promise<'fitted' | 'stuck' | 'hidden'> {
    const wasShown = isShown(container)
    const grid = readGrid(model.table, container)
    if (grid) learnGridLabels(model, grid)
    const isStriped = grid && (model.getInputs().isStriped ?? testStripes(grid, page))
    const unseenIds = keeper.beforeFit()
    fitter.begin(width, use)
    page.fill()

    let step: Step = unseenIds.length ? { type: 'probe', ids: unseenIds } : fitter.nextStep()
    for (; step.type !== 'stop'; step = fitter.nextStep()) {
      let mustRender = false
      switch (step.type) {
        case 'measure':
          fitter.measure(page, step.ids)
          break
        case 'check':
          fitter.check(page)
          break
        case 'probe':
          mustRender = fitter.probe(step.ids)
          break
        case 'render':
          mustRender = fitter.commit({ fieldIds: keeper.getFieldIds(), isStriped })
          if (!mustRender) page.endSample()
      }
      if (!mustRender) continue

      await render()
      // A cell has suspended, or the app has moved on. If the table comes back, so does this fit.
      if (signal.aborted || isShown(container) !== wasShown) return 'hidden'
      if (!(await guard.verify(render))) return 'stuck'
    }
    return 'fitted'
  }

  /** Has the app render, which is when its code runs during a fit. */
  async function render(change = model.notify): Promise<void> {
    page.change()
    isRendering = true
    try {
      keeper.beforeRender()
      await flush(change)
      skipOwnChanges()
    } finally {
      isRendering = false
    }
    keeper.afterRender()
  }

  async function end(): Promise<HTMLElement[]> {
    await keeper.afterFit(render)
    return findBoxesToWatch(model.table, container, fitter.getIsSomePassing())
  }

  function report(): void {
    if (process.env.NODE_ENV !== 'production') checkPage(model, container)
    page.describe()
    model.report()
  }

  const skipOwnChanges = watchContent(
    container,
    signal,
    () => isRendering,
    (change) => {
      if (change) fitter.changes.note(change)
      request()
    },
  )

  watchPrint(container, signal, (isPrinting) => {
    if (model.update({ isPrinting })) flush(model.notify)
    if (isPrinting) page.print()
    else request()
  })

  const detach = model.attach({
    refit() {
      if (!isRendering) request()
    },
    remeasure() {
      fitter.changes.note('everything')
      guard.reset()
      request()
    },
  })

  return () => {
    stopped.abort()
    detach()
  }
}
