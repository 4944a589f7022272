import { afterChecking } from '../fit/afterChecking'
import { afterMeasuring, isSomeTemporary } from '../fit/afterMeasuring'
import { beginFit } from '../fit/beginFit'
import { distrust } from '../fit/distrust'
import type { FitState } from '../fit/fitState'
import { nextStep, type Step } from '../fit/nextStep'
import type { FitTable } from '../fit/types'
import type { Model } from '../model/createModel'
import { readOption } from '../model/settings'
import { isToggleColumn, toFitTable } from '../model/toFitTable'
import type { LayoutInputs } from '../model/types/layout'
import type { Grid } from './grid/readGrid'
import { measureColumns } from './measure/measureColumns'
import { readOverflow } from './measure/readOverflow'
import { trackSizes } from './measure/trackSizes'
import type { Page } from './styles/createPage'
import { trackChanges, type Occasion } from './watch/trackChanges'

/** What is known of one table's widths in one container, and the steps that add to it. */
export interface Fit {
  getIsNew: () => boolean
  getIsSomeTemporary: () => boolean
  /** Tells whether there is anything to do. */
  begin: (occasion: Occasion) => boolean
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
const USUAL_WIDTH = 100

/** The toggle's column, and those of other controls. */
function getNarrowIds({ table, getLayout, getInputs }: Model): string[] {
  // The fit must agree with a server's first paint.
  if (readOption(table, 'enableCollapseStyles')) return []
  const { visible } = getLayout()
  const toggleIds = visible.filter(isToggleColumn).map(({ id }) => id)
  return [...toggleIds, ...(getInputs().controlIds ?? [])]
}

function trackFit(model: Model): Fit {
  const changes = trackChanges(model)
  const sizes = trackSizes()
  let state: FitState
  let width: number
  let overhead: number | undefined
  let inlineToggle: number | undefined
  /** Columns measured on a sample of the rows. They need at least that, and are measured on return. */
  const sampled = new Set<string>()

  /** What the controls that stay can spare for the other columns. */
  function getSparePadding(): number {
    const staying = model.getLayout().visible.filter((column) => !column.getCanCollapse())
    return sizes.getSparePadding(
      staying.map(({ id }) => id).filter((id) => model.getInputs().controlIds?.includes(id)),
    )
  }

  const getInputs = (): LayoutInputs => ({
    width,
    measurement:
      overhead === undefined
        ? undefined
        : {
            needs: state.needs,
            cuttable: sizes.getCuttable(),
            overhead: overhead - getSparePadding(),
            inlineToggle: inlineToggle ?? 0,
          },
    minWidths: state.minWidths,
    grownId: state.held?.id,
  })
  const getFitTable = (pending?: LayoutInputs): FitTable =>
    toFitTable(
      model.table,
      model.getLayout().visible,
      { ...model.getInputs(), ...pending, ...getInputs() },
      USUAL_WIDTH,
    )
  const getRenderedIds = (): string[] => [...model.getLayout().rendered].map(({ id }) => id)

  return {
    getInputs,
    getIsNew: () => !state,
    getIsSomeTemporary: () => isSomeTemporary(state),
    settle: changes.settle,

    begin(occasion) {
      width = occasion.width
      const latest = changes.take(occasion, state)
      const disturbed = [...latest.disturbed, ...sizes.begin(occasion.grid, latest)]
      const wasSettled = state?.page === 'settled'
      state = beginFit(state, { ...latest, disturbed })
      if (wasSettled && latest.isIdle && !state.outdated.size) state = { ...state, page: 'settled' }
      return state.page !== 'settled'
    },

    nextStep: (pending) => nextStep(state, getFitTable(pending), getRenderedIds()),

    measure(grid, page, ids, isRestyled) {
      // The table as it is laid out can confirm what a sample has found, but not how far text cuttable way.
      const cuttable = sizes.getCuttable()
      const reset = state.changes.reset.filter((id) => !sampled.has(id) || cuttable.get(id))
      const known = { ...state, changes: { ...state.changes, reset } }
      const measured = measureColumns(model, grid, page, ids, known, isRestyled)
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
        .apply(grid, page, state.changes, getNarrowIds(model))
        .filter((id) => !state.measured.has(id))
      state = unknownIds.length
        ? { ...state, outdated: new Set([...state.outdated, ...unknownIds]) }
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
      const unsure = getRenderedIds().filter((id) => sampled.has(id) || hasNewToggles)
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
