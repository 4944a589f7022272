import { afterChecking } from '../fit/afterChecking'
import { afterMeasuring, isPassing } from '../fit/afterMeasuring'
import { beginFit } from '../fit/beginFit'
import { distrust } from '../fit/distrust'
import type { FitState } from '../fit/fitState'
import { nextStep, type Step } from '../fit/nextStep'
import type { FitTable } from '../fit/types'
import type { Model } from '../model/createModel'
import { isToggleColumn, toFitTable } from '../model/toFitTable'
import type { LayoutInputs } from '../model/types/layout'
import { createShaper } from './measure/trackShapes'
import { measureColumns } from './measure/measureColumns'
import { readOverflow } from './measure/readOverflow'
import type { Page } from './styles/createPage'
import { trackChanges, type ChangeTracker } from './watch/trackChanges'
import type { Use } from './watch/watchUse'

/** What is known of one table in one container, and the steps that add to it. */
export interface Fitter {
  changes: ChangeTracker
  getIsNew: () => boolean
  /** Whether a column is wider for something that may go again, such as an editor. */
  getIsSomePassing: () => boolean
  begin: (width: number, use: Use) => void
  nextStep: () => Step
  measure: (page: Page, ids: string[]) => void
  check: (page: Page) => void
  /** Has the model put more columns in the grid. Tells whether that calls for a render. */
  probe: (ids: string[]) => boolean
  /** Hands the model what is known, with what else has been seen. Tells whether that calls for a render. */
  commit: (seen: LayoutInputs) => boolean
}

/** A column that has never been measured is taken to be about this wide, in choosing what to probe. */
const USUAL_WIDTH = 100

function createFitter(model: Model, container: HTMLElement): Fitter {
  const { table } = model
  const changes = trackChanges(model, container)
  const shaper = createShaper(model, container)
  let state: FitState
  let width: number
  let overhead: number | undefined
  let inlineToggle: number | undefined
  /** Columns measured on a sample of the rows. They need at least that, and are measured on return. */
  const sampled = new Set<string>()

  const getInputs = (): LayoutInputs => ({
    width,
    measurement:
      overhead === undefined
        ? undefined
        : { needs: state.needs, overhead, inlineToggle: inlineToggle ?? 0 },
    minWidths: state.minWidths,
    heldId: state.held?.id,
  })
  const getFitTable = (): FitTable =>
    toFitTable(
      table,
      model.getLayout().visible,
      { ...model.getInputs(), ...getInputs() },
      USUAL_WIDTH,
    )
  const getRenderedIds = (): string[] => [...model.getLayout().rendered].map(({ id }) => id)

  return {
    changes,
    getIsNew: () => !state,
    getIsSomePassing: () => !!state && [...state.needs.values()].some(isPassing),

    begin(nextWidth, use) {
      width = nextWidth
      const latest = changes.take(width, state, use)
      const disturbed = [...latest.disturbed, ...shaper.begin(latest)]
      state = beginFit(state, { ...latest, disturbed })
    },

    nextStep: () => nextStep(state, getFitTable(), getRenderedIds()),

    measure(page, ids) {
      const measured = measureColumns(model, container, page, ids, state)
      shaper.learn(measured)
      overhead = measured.overhead ?? overhead
      inlineToggle = measured.inlineToggle ?? inlineToggle
      state = afterMeasuring(state, measured.widths)
      for (const id of ids) {
        if (page.styles.has('sample')) sampled.add(id)
        else sampled.delete(id)
      }
    },

    check(page) {
      const unknownIds = shaper.shape(page, state.changes).filter((id) => !state.measured.has(id))
      state = unknownIds.length
        ? { ...state, outdated: new Set([...state.outdated, ...unknownIds]) }
        : afterChecking(state, getFitTable(), readOverflow(table, container, page))
    },

    probe: (ids) => model.update({ probedIds: [...(model.getInputs().probedIds ?? []), ...ids] }),

    commit(seen) {
      const mustRender = model.update({ ...getInputs(), ...seen, probedIds: [], stuck: undefined })
      const { hasToggle, visible } = model.getLayout()
      // Toggles inside cells have just appeared, and widen a column.
      const hasNewToggles =
        hasToggle &&
        overhead !== undefined &&
        inlineToggle === undefined &&
        !visible.some(isToggleColumn)
      if (hasNewToggles) inlineToggle = 0
      const unsure = getRenderedIds().filter((id) => sampled.delete(id) || hasNewToggles)
      state = { ...distrust(state, unsure), page: 'unchecked' }
      return mustRender
    },
  }
}

const fitters = new WeakMap<Model, { container: HTMLElement; fitter: Fitter }>()

/**
 * A fitter outlives its observer. React takes a ref away while Suspense hides its element, and a
 * fit that began again on every reveal would set off the next fallback.
 */
export function getFitter(model: Model, container: HTMLElement): Fitter {
  const old = fitters.get(model)
  if (old?.container === container) {
    old.fitter.changes.note('cells')
    return old.fitter
  }
  const fitter = createFitter(model, container)
  fitters.set(model, { container, fitter })
  return fitter
}
