import { afterChecking } from '../fit/afterChecking'
import { afterMeasuring, isSomeTemporary } from '../fit/afterMeasuring'
import { beginFit } from '../fit/beginFit'
import { distrust } from '../fit/distrust'
import type { FitState } from '../fit/fitState'
import { findHopeless, nextStep, type Step } from '../fit/nextStep'
import type { FitTable } from '../fit/types'
import type { Model } from '../model/createModel'
import { readOption } from '../model/settings'
import { toFitColumn } from '../model/toFitColumn'
import { isToggleColumn, toFitTable } from '../model/toFitTable'
import type { LayoutInputs } from '../model/types/layout'
import type { Grid } from './grid/readGrid'
import { areAsKnown } from './measure/areAsKnown'
import { addEstimates } from './measure/addEstimates'
import { getKnownNeeds, measureColumns, type Measured } from './measure/measureColumns'
import { readOverflow } from './measure/readOverflow'
import { trackSizes } from './measure/trackSizes'
import type { Page } from './styles/createPage'
import { trackChanges, type Occasion } from './watch/trackChanges'
import { trackEdits, type Edits } from './watch/trackEdits'

/** What is known of one table's widths in one container, and the steps that add to it. */
export interface Fit {
  getIsNew: () => boolean
  getIsSomeTemporary: () => boolean
  /** Tells whether there is anything to do. */
  begin: (occasion: Occasion, page: Page) => boolean
  edits: Edits
  /** `pending` are inputs that the model has yet to be given. */
  nextStep: (pending: LayoutInputs) => Step
  measure: (grid: Grid, page: Page, ids: string[], isRestyled: (box: Element) => boolean) => void
  check: (grid: Grid, page: Page) => void
  /** Has the columns in the grid measured again, even if this fit has done so before. */
  distrustGrid: () => void
  /** What is known, as inputs for the model. */
  getInputs: () => LayoutInputs
  /** Once the model has been given those, and the page shows its layout. */
  rendered: () => void
  /** After a fit, so that what it did itself does not count as a change. */
  settle: (grid: Grid) => void
}

/** A column that has never been measured is taken to be about this wide, in choosing what to probe. */
const GUESSED_WIDTH = 100

function trackFit(model: Model): Fit {
  const edits = trackEdits()
  const changes = trackChanges(model, edits)
  const sizes = trackSizes()
  let state: FitState
  /** Inputs that the model has yet to be given, as of the last step. */
  let pending: LayoutInputs = {}
  let width: number
  let overhead: number | undefined
  let inlineToggle: number | undefined
  /** Columns measured on a sample of the rows. They need at least that, and are measured on return. */
  const sampled = new Set<string>()

  /** The toggle's column, and those of other controls. */
  function getControlIds(): string[] {
    // The fit must agree with a server's first paint.
    if (readOption(model.table, 'enableCollapseStyles')) return []
    const toggleIds = model
      .getLayout()
      .visible.filter(isToggleColumn)
      .map(({ id }) => id)
    return [...toggleIds, ...(pending.controlIds ?? model.getInputs().controlIds ?? [])]
  }

  /** Controls that stay give up their spare width before another column leaves. */
  function getNeeds(): Map<string, { width: number }> {
    const controlIds = getControlIds()
    // Not `getCanCollapse()`, which knows nothing yet of controls that this pass has found.
    const inputs = { ...model.getInputs(), ...pending }
    const staying = model
      .getLayout()
      .visible.filter((column) => !toFitColumn(model.table, column, inputs).canCollapse)
    const isStayingControl = (id: string): boolean =>
      controlIds.includes(id) && staying.some((column) => column.id === id)
    return new Map(
      [...state.needs].map(([id, { width }]) => [
        id,
        { width: width - (isStayingControl(id) ? sizes.getSpareWidth(id) : 0) },
      ]),
    )
  }

  const getInputs = (): LayoutInputs => ({
    width,
    measurement:
      overhead === undefined
        ? undefined
        : {
            needs: getNeeds(),
            cuttable: sizes.getCuttable(),
            overhead,
            inlineToggle: inlineToggle ?? 0,
          },
    minWidths: state.minWidths,
    grownId: state.grown?.id,
  })
  const getFitTable = (): FitTable =>
    toFitTable(
      model.table,
      model.getLayout().visible,
      { ...model.getInputs(), ...pending, ...getInputs() },
      GUESSED_WIDTH,
    )
  const getRenderedIds = (): string[] => [...model.getLayout().rendered].map(({ id }) => id)

  /** Whether the page would stay as it is even if the columns that have changed needed less. */
  function canWait({ layout }: Grid, page: Page): boolean {
    const { cause, disturbed, newHeaders } = state.changes
    if (cause === 'room' || cause === 'content') return false
    if (!layout.isShortOfRoom) return !page.styles.has('widths') && !page.styles.has('narrow')
    if (disturbed.length || newHeaders?.length) return false
    return findHopeless(state, getFitTable()).size >= layout.collapsed.length
  }

  return {
    getInputs,
    getIsNew: () => !state,
    getIsSomeTemporary: () => isSomeTemporary(state),
    settle: changes.settle,
    edits,

    begin(occasion, page) {
      const { grid } = occasion
      const last = state
      width = occasion.width
      pending = {}
      const { isIdle, ...taken } = changes.take(occasion, last)
      const latest = addEstimates(model.table, grid, last, taken)
      latest.disturbed = [...latest.disturbed, ...sizes.begin(grid, latest)]
      state = beginFit(last, latest)
      if (canWait(grid, page)) state = beginFit(last, { ...latest, canWait: true })
      if (last?.page === 'settled' && isIdle && !state.toMeasure.size)
        state = { ...state, page: 'settled' }
      return state.page !== 'settled'
    },

    nextStep(inputs) {
      pending = inputs
      return nextStep(state, getFitTable(), getRenderedIds())
    },

    measure(grid, page, ids, isRestyled) {
      // The table as it is laid out can confirm what a sample has found, but not how far text can be cut.
      const cuttable = sizes.getCuttable()
      const isUnknown = (id: string): boolean =>
        state.changes.reset.includes(id) && (!sampled.has(id) || !!cuttable.get(id))
      const isAsKnown = !ids.some(isUnknown) && areAsKnown(grid, page, sizes.getMaxContents())
      const measured: Measured = isAsKnown
        ? { widths: getKnownNeeds(state, ids) }
        : measureColumns(model, grid, page, ids, state, { controlIds: getControlIds(), isRestyled })
      sizes.learn(measured)
      overhead = measured.overhead ?? overhead
      inlineToggle = measured.inlineToggle ?? inlineToggle
      state = afterMeasuring(state, measured.widths)
      for (const id of ids) {
        if (page.getIsSampling()) sampled.add(id)
        else sampled.delete(id)
      }
    },

    check(grid, page) {
      const unknownIds = sizes
        .apply(grid, page, state, getControlIds())
        .filter((id) => !state.measured.has(id))
      state = unknownIds.length
        ? { ...state, toMeasure: new Set([...state.toMeasure, ...unknownIds]) }
        : afterChecking(state, getFitTable(), readOverflow(grid, page))
    },

    distrustGrid() {
      state = distrust(state, getRenderedIds())
    },

    rendered() {
      const { hasToggle, visible } = model.getLayout()
      // Toggles inside cells have just appeared, and widen a column.
      const hasNewToggles =
        hasToggle &&
        overhead !== undefined &&
        inlineToggle === undefined &&
        !visible.some(isToggleColumn)
      // The toggle's column is absent from a table that fits, so it may never have been measured.
      const isUnmeasured = (id: string): boolean =>
        overhead !== undefined && !state.needs.has(id) && !state.changes.declared.has(id)
      const unsure = getRenderedIds().filter(
        (id) => sampled.has(id) || hasNewToggles || isUnmeasured(id),
      )
      if (hasNewToggles) {
        inlineToggle = 0
        for (const id of unsure) sampled.delete(id)
      }
      state = { ...distrust(state, unsure), page: 'unchecked' }
    },
  }
}

const fits = new WeakMap<Model, { container: HTMLElement; fit: Fit }>()

/**
 * A fit outlives its observer. React takes a ref away while Suspense hides its element, and a fit
 * that began again on every reveal would set off the next fallback.
 */
export function getFit(model: Model, container: HTMLElement): Fit {
  const old = fits.get(model)
  const fit = old?.container === container ? old.fit : trackFit(model)
  fits.set(model, { container, fit })
  return fit
}
