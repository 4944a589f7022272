// Grouped by subject. A bundle has its code in this order, and is smaller with like beside like.
// The layout and the fit.
import { extensions } from '../model/extensions'
import { withStandIns } from '../tanstack/withStandIns'
import { getModel } from '../model/getModel'
import { holdColumns } from '../model/holdColumns'
import { isEnabled, readOption } from '../model/settings'
import { resolveWidth } from '../model/toFitTable'
import { getFit } from './trackFit'
// The parts that style.
import { detailsLook } from './parts/detailsLook/detailsLook'
import { openRows } from './parts/detailsLook/openRows'
import { movedRows } from './parts/movedRows'
import { rowsInSight } from './parts/rowsInSight'
import { scrolling } from './parts/scrolling'
import { stripes } from './parts/stripes'
import { wideDetails } from './parts/wideDetails'
// The styles that we set, and when.
import { schedulePasses } from './schedulePasses'
// The parts that read columns.
import { controls } from './parts/controls'
import { failSafe } from './parts/failSafe/failSafe'
import { fallbacks } from './parts/fallbacks'
import { labels } from './parts/labels/labels'
import { titleColumn } from './parts/title/titleColumn'
import { toggleNames } from './parts/title/toggleNames'
// What looks after the user's clicks and work.
import { widenToggles } from './widenToggles'
import { cellsInUse } from './parts/cellsInUse/cellsInUse'
import { followFocus } from './parts/followFocus'
import { formFields } from './parts/formFields'
import { invalidFields } from './parts/invalidFields'
// The rest, and the loop.
import { advice } from './parts/advice'
import type { AnyPart } from './parts/part'
import { print } from './parts/print'
import { checkContainer, warnings } from './parts/warnings'
import { isOverflowing, isShown } from './grid/box'
import { windowOf } from './grid/windowOf'
import type { ObserveContainerOptions } from './observeOptions'
import { hasLayout, observeWithoutLayout } from './observeWithoutLayout'
import { MAX_ROUNDS, runParts } from './runParts'
import { CHANGES, type Change } from './watch/change'
import { findBoxesToWatch } from './watch/findBoxesToWatch'
import { watchFonts } from './watch/watchFonts'
import { watchMarkup } from './watch/watchMarkup'
import { watchTheme } from './watch/watchTheme'

/** Every protection, in the order that they are asked. `parts/part.ts` says what one is. */
export const PARTS: AnyPart[] = [
  failSafe,
  cellsInUse,
  formFields,
  controls,
  titleColumn,
  toggleNames,
  labels,
  fallbacks,
  invalidFields,
  stripes,
  scrolling,
  detailsLook,
  openRows,
  wideDetails,
  movedRows,
  rowsInSight,
  followFocus,
  print,
]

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
  // Only a unit test has a mock to report a width, and no production build runs in one.
  if (process.env.NODE_ENV !== 'production' && !hasLayout(container))
    return observeWithoutLayout(model, container)
  // Without containment details would widen the columns, so an old browser keeps the table whole.
  if (!hasLayout(container) || !CSS.supports('contain', 'inline-size')) return () => {}

  const stopped = new (windowOf(container).AbortController)()
  const { signal } = stopped
  const { ownerDocument } = container
  const fit = getFit(model)
  extensions.set(model.table, { holdColumns, withStandIns })
  /** What has happened since the last pass began. An observer that is back has missed some of it. */
  let noted = new Set<Change>(fit.getIsNew() ? CHANGES : ['cells', 'details', 'layout'])
  let lastWidth: number | undefined
  let lastLayoutKey: string | undefined

  const { page, request } = schedulePasses(model, container, signal, { prepare, pass, end })
  const markup = watchMarkup(model, container, signal, note)
  const { getGrid } = markup
  widenToggles(container, signal)
  fit.edits.watch(ownerDocument, signal, () => note('data'))
  watchTheme(ownerDocument, signal, () => note('theme'))
  const lookForFonts = watchFonts(ownerDocument, signal, () => note('remeasure'))
  const list = process.env.NODE_ENV === 'production' ? PARTS : [...PARTS, warnings, advice]
  const parts = runParts(list, { model, container, signal, page, markup, flush, request })

  function note(...changes: Change[]): void {
    for (const change of changes) noted.add(change)
    if (!markup.getIsRendering()) request()
  }

  /** Before a pass has the page laid out. */
  function prepare(isMount: boolean): void {
    const grid = getGrid()
    if (!fit.getIsNew()) {
      if (noted.has('rows')) fit.restyleRows(grid, page)
    } else if (isMount && model.adapter?.isClientRendered) page.shorten(grid)
  }

  function showAllRows(): void {
    if (page.getIsShortened()) page.change()
  }

  /** One pass: the parts, the fit, and the parts again. The width is 0 while the table is not shown. */
  async function pass(width: number, isResize: boolean): Promise<void> {
    let grid = getGrid()
    const changes = noted
    noted = new Set()
    const fitWidth = resolveWidth(model.table, width)
    if (fitWidth !== lastWidth) changes.add('width')
    if (grid.layout.key !== lastLayoutKey) changes.add('layout')

    // A pass that nothing is known to have caused is for a size, or a frame.
    if (parts.ask('beforeFit', changes.size ? changes : new Set(['sizes']))) {
      await parts.show(changes)
      if (signal.aborted) return
      grid = getGrid()
    }

    const mustFit = width > 0 && !parts.getIsFitEnded() && fit.begin({ grid, width, changes })
    const fills = !!readOption(model.table, 'fillContainer')
    if (mustFit || (width > 0 && fills !== page.getIsFilling()))
      page.fill(fills ? grid : undefined, isResize)
    if (mustFit) {
      changes.add('sizes')
      // A cell has suspended, or the app has moved on. If the table comes back, so does this fit.
      if ((await takeSteps(changes)) === 'hidden') return
    }
    // What is rendered outside a fit may take room, which the next pass then looks into.
    // A fit that a part has ended may have left columns in the grid to be measured.
    if (await parts.show(changes, mustFit ? { probedIds: [] } : {})) note('cells')
    showAllRows()
    // A container with no width at all may only be waiting for its content to give it one.
    if (mustFit || changes.has('width')) page.findRoom(getGrid())

    for (let round = 0; round < MAX_ROUNDS; round++) {
      parts.ask('afterFit', changes)
      if (!(await parts.show(changes))) break
      note('cells')
    }
    lastWidth = fitWidth
    lastLayoutKey = model.getLayout().key
    if (mustFit && fit.settle(getGrid())) note('data')
  }

  /** The fit: it does what `nextStep` asks for, until that is to stop. */
  async function takeSteps(changes: Set<Change>): Promise<'hidden' | void> {
    const wasShown = isShown(container)
    let isLate = false
    while (!parts.getIsFitEnded()) {
      const step = fit.nextStep(parts.getPendingInputs())
      switch (step.type) {
        case 'measure':
          fit.measure(getGrid(), page, step.ids)
          break
        case 'check':
          // Cells that load their content may have got it since they were measured.
          if (!isLate && (noted.has('text') || noted.has('cells')) && isOverflowing(getGrid())) {
            isLate = true
            fit.distrustGrid()
          } else fit.check(getGrid(), page)
          break
        case 'probe': {
          const probedIds = [...(model.getInputs().probedIds ?? []), ...step.ids]
          // With what the parts have found, or a menu that is about to return would be measured empty.
          await parts.render(changes, { probedIds })
          break
        }
        case 'render':
          await parts.show(changes, { ...fit.getInputs(), probedIds: [] })
          showAllRows()
          fit.rendered()
          break
        case 'stop':
          return
      }
      if (signal.aborted || isShown(container) !== wasShown) return 'hidden'
    }
  }

  /** Gives the boxes whose sizes are to be watched besides the container's. */
  function end(): HTMLElement[] {
    if (!isEnabled(model.table)) {
      // The parts give back what they have done, and start afresh if the feature comes on again.
      parts.ask('afterFit', new Set(['layout']))
      noted = new Set(CHANGES)
    }
    lookForFonts()
    return findBoxesToWatch(model.table, getGrid(), fit.getIsSomeTemporary())
  }

  const detach = model.attach({
    refit() {
      parts.onAppRender()
      note('data')
    },
    remeasure: () => note(...CHANGES),
  })

  return () => {
    stopped.abort()
    detach()
  }
}
