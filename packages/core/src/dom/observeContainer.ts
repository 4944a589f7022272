import { getModel } from '../model/getModel'
import { isEnabled, readOption } from '../model/settings'
import { resolveWidth } from '../model/toFitTable'
import type { HostRow } from '../model/types/host'
import type { LayoutInputs } from '../model/types/layout'
import { isShown } from './grid/box'
import { cellsInUse } from './parts/cellsInUse/cellsInUse'
import { controls } from './parts/controls'
import { detailsLook } from './parts/detailsLook/detailsLook'
import { failSafe } from './parts/failSafe/failSafe'
import { fallbacks } from './parts/fallbacks'
import { followFocus } from './parts/followFocus'
import { formFields } from './parts/formFields'
import { invalidFields } from './parts/invalidFields'
import { labels } from './parts/labels'
import { movedRows } from './parts/movedRows'
import type { CreatePart, Result } from './parts/part'
import { print } from './parts/print'
import { rowsInSight } from './parts/rowsInSight'
import { scrolling } from './parts/scrolling'
import { stripes } from './parts/stripes'
import { checkContainer, warnings } from './parts/warnings'
import { wideDetails } from './parts/wideDetails'
import { schedulePasses } from './schedulePasses'
import { startParts } from './startParts'
import { getFit } from './trackFit'
import { CHANGES, type Change } from './watch/change'
import { findBoxesToWatch } from './watch/findBoxesToWatch'
import { watchMarkup } from './watch/watchMarkup'
import { watchPointing } from './watch/watchPointing'
import { watchTheme } from './watch/watchTheme'

/** Every protection, in the order that they are asked. `parts/part.ts` says what one is. */
export const PARTS: CreatePart[] = [
  failSafe,
  cellsInUse,
  formFields,
  controls,
  labels,
  fallbacks,
  invalidFields,
  stripes,
  scrolling,
  detailsLook,
  wideDetails,
  movedRows,
  rowsInSight,
  followFocus,
  print,
]

/** Parts that go on answering one another's renders are left after this many. */
const MAX_ROUNDS = 5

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
  const fit = getFit(model, container)
  /** What has happened since the last pass began. An observer that is back has missed some of it. */
  let noted = new Set<Change>(fit.getIsNew() ? CHANGES : ['cells', 'details', 'layout'])
  /** What the parts have asked for, and the loop has yet to do. */
  let wanted: { inputs: LayoutInputs; open?: HostRow; endsFit?: boolean } = { inputs: {} }
  let last: { width?: number; layoutKey?: string } = {}
  let isRendering = false

  const { page, request } = schedulePasses(model, container, signal, { prepare, pass, end })
  const { getGrid, isRestyled, ...markup } = watchMarkup(
    model,
    container,
    signal,
    () => isRendering,
    note,
  )
  const pointing = watchPointing(container, signal)
  watchTheme(container.ownerDocument, signal, note)
  const runParts = startParts(
    process.env.NODE_ENV === 'production' ? PARTS : [...PARTS, warnings],
    { model, container, signal, getGrid, request, take, apply },
  )

  function note(...changes: Change[]): void {
    for (const change of changes) noted.add(change)
    if (!isRendering) request()
  }

  function take({ inputs, rules, ...rest }: Result, layer: string): void {
    if (rules) page.restyle(layer, rules)
    wanted = { ...wanted, ...rest, inputs: { ...wanted.inputs, ...inputs } }
  }

  function apply({ inputs = {}, rules }: Result, layer: string): void {
    if (rules) page.styles.set(layer, ...rules)
    if (model.update(inputs)) flush(model.notify)
    if (!inputs.isPrinting) return
    // Paper has a width of its own, and is laid out before any pass could run.
    page.clear()
    runParts('afterFit', getGrid(), new Set(['layout']))
  }

  /** Before the first pass has the page laid out. */
  function prepare(): void {
    if (fit.getIsNew() && model.getAdapter()?.isClientRendered) page.sample(getGrid())
  }

  /** One pass: the parts, the fit, and the parts again. The width is 0 while the table is not shown. */
  async function pass(width: number, isResize: boolean): Promise<void> {
    const grid = getGrid()
    const changes = noted
    noted = new Set()
    wanted.endsFit = false
    const fitWidth = resolveWidth(model.table, width)
    if (fitWidth !== last.width) changes.add('width')
    if (grid.layout.key !== last.layoutKey) changes.add('layout')

    // A pass that nothing is known to have caused is for a size, or a frame.
    runParts('beforeFit', grid, changes.size ? changes : new Set(['sizes']))
    const mustFit = width > 0 && !wanted.endsFit && fit.begin({ grid, width, changes, pointing })
    if (width > 0) page.fill(readOption(model.table, 'fillContainer') ? grid : undefined, isResize)
    if (mustFit) {
      changes.add('sizes')
      // A cell has suspended, or the app has moved on. If the table comes back, so does this fit.
      if ((await takeSteps(changes)) === 'hidden') return
    }
    await show(changes)
    page.endSample()
    // A container with no width at all may only be waiting for its content to give it one.
    if (changes.has('sizes') || changes.has('width')) page.findRoom(getGrid())

    for (let round = 0; round < MAX_ROUNDS; round++) {
      runParts('afterFit', getGrid(), changes)
      if (!(await show(changes))) break
      // What has been rendered may take room.
      note('cells')
    }
    last = { width: fitWidth, layoutKey: model.getLayout().key }
    if (changes.has('sizes') && width > 0) fit.settle(getGrid())
  }

  /** The fit: it does what `nextStep` asks for, until that is to stop. */
  async function takeSteps(changes: Set<Change>): Promise<'hidden' | void> {
    const wasShown = isShown(container)
    while (!wanted.endsFit) {
      const step = fit.nextStep(wanted.inputs)
      switch (step.type) {
        case 'measure':
          fit.measure(getGrid(), page, step.ids, isRestyled)
          break
        case 'check':
          fit.check(getGrid(), page)
          break
        case 'probe':
          await update(
            { probedIds: [...(model.getInputs().probedIds ?? []), ...step.ids] },
            changes,
          )
          break
        case 'render':
          wanted.inputs = { stuck: undefined, ...wanted.inputs, ...fit.getInputs(), probedIds: [] }
          await show(changes)
          page.endSample()
          fit.rendered()
          break
        case 'stop':
          return
      }
      if (signal.aborted || isShown(container) !== wasShown) return 'hidden'
    }
  }

  /** Does what is wanted, and what the parts make of that. Tells whether it took a render. */
  async function show(changes: Set<Change>): Promise<boolean> {
    let round = 0
    for (; round < MAX_ROUNDS; round++) {
      const { inputs, open, endsFit } = wanted
      wanted = { inputs: {}, endsFit }
      if (!(await update(inputs, changes, open))) break
    }
    return round > 0
  }

  /** Hands the model inputs, and if need be has the app render, which is when its code runs in a pass. */
  async function update(
    inputs: LayoutInputs,
    changes: Set<Change>,
    open?: HostRow,
  ): Promise<boolean> {
    const shown = getGrid()
    const isLayoutNew = model.update(inputs)
    if ((!isLayoutNew && !open) || signal.aborted) return false
    changes.add('layout').add('details')
    page.change()
    runParts('beforeRender', shown, changes)
    isRendering = true
    try {
      await flush(() => {
        open?.toggleDetailsExpanded(true)
        if (isLayoutNew) model.notify()
      })
      markup.flush()
    } finally {
      isRendering = false
    }
    runParts('afterRender', getGrid(), changes)
    return true
  }

  /** Gives the boxes whose sizes are to be watched besides the container's. */
  function end(): HTMLElement[] {
    if (!isEnabled(model.table)) {
      // Even a table that is whole again has parts that must hear of it.
      runParts('afterFit', getGrid(), new Set(['layout']))
      noted = new Set(CHANGES)
    }
    return findBoxesToWatch(model.table, getGrid(), fit.getIsSomePassing())
  }

  const detach = model.attach({
    refit: () => note('data'),
    remeasure: () => note(...CHANGES),
  })

  return () => {
    stopped.abort()
    detach()
  }
}
