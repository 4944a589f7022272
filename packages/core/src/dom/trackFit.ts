import { afterChecking } from '../fit/afterChecking'
import { afterMeasuring } from '../fit/afterMeasuring'
import { beginFit } from '../fit/beginFit'
import { distrust } from '../fit/distrust'
import { isChoosing, type FitState } from '../fit/fitState'
import { toId } from '../fit/keyOf'
import { nextStep, type Step } from '../fit/nextStep'
import type { FitTable } from '../fit/types'
import type { Model } from '../model/types/model'
import { readOption } from '../model/settings'
import { isToggleColumn, toFitTable } from '../model/toFitTable'
import type { LayoutInputs } from '../model/types/inputs'
import type { Measurement } from '../model/types/layout'
import { MAX_LINES } from './measure/readUsualWidths'
import type { Grid } from './grid/readGrid'
import type { MeasuredNeed } from './measure/columnSize'
import { getSpareWidth } from './measure/narrowControls'
import { readHeightOfLines, readTallestRow } from './measure/isCramped'
import { measureColumns } from './measure/measureColumns'
import { readOverflow } from './measure/readOverflow'
import { styleColumns } from './measure/styleColumns'
import type { Page } from './styles/createPage'
import { trackChanges, type Occasion } from './watch/trackChanges'
import { trackEdits, type Edits } from './watch/trackEdits'

/** What is known of one table's widths, and the steps that add to it. */
export interface Fit {
  getIsNew: () => boolean
  getIsSomeTemporary: () => boolean
  /** Tells whether there is anything to do. */
  begin: (occasion: Occasion) => boolean
  edits: Edits
  /** Gives new rows the styles that the old ones had, before they are laid out. */
  restyleRows: (grid: Grid, page: Page) => void
  /** `pending` are inputs that the model has yet to be given. */
  nextStep: (pending: LayoutInputs) => Step
  measure: (grid: Grid, page: Page, ids: string[]) => void
  check: (grid: Grid, page: Page) => void
  /** Has the columns in the grid measured again, even if this fit has done so before. */
  distrustGrid: () => void
  /** What is known, as inputs for the model. */
  getInputs: () => LayoutInputs
  /** Once the model has been given those, and the page shows its layout. */
  rendered: () => void
  /** After a fit, so that what it did itself does not count as a change. Tells whether another must follow. */
  settle: (grid: Grid) => boolean
}

/** A column that has never been measured is taken to be about this wide, in choosing what to probe. */
const GUESSED_WIDTH = 100

function trackFit(model: Model): Fit {
  const edits = trackEdits()
  const tracker = trackChanges(model, edits)
  const styles = styleColumns()
  let state: FitState
  /** Inputs that the model has yet to be given, as of the last step. */
  let pending: LayoutInputs = {}
  /** The container's, when columns were last chosen. */
  let width: number
  let overhead: number | undefined
  let inlineToggle: number | undefined
  /** The height of the tallest row when columns were chosen, and at the last check. */
  let chosenHeight = 0
  let lastHeight = 0

  /** The toggle's column, and those of other controls. */
  function getControlIds(): string[] {
    // The fit must agree with a server's first paint.
    if (readOption(model.table, 'enableCollapseStyles')) return []
    const toggleIds = model.getLayout().visible.filter(isToggleColumn).map(toId)
    return [...toggleIds, ...(pending.controlIds ?? model.getInputs().controlIds ?? [])]
  }

  /** Controls give up their spare width before another column leaves. */
  function getNeeds(): Measurement['needs'] {
    const controlIds = getControlIds()
    return new Map(
      [...state.needs].map(([id, need]: [string, MeasuredNeed]) => {
        const { usual, tight, cuttable, uncutWidth, size } = need
        const width = usual - (size && controlIds.includes(id) ? getSpareWidth(size) : 0)
        const tightWidth = state.task.declared.has(id) ? undefined : Math.min(width, tight)
        return [id, { width, tightWidth, cuttable, uncutWidth }]
      }),
    )
  }

  const getInputs = (): LayoutInputs => ({
    width,
    measurement:
      overhead === undefined
        ? undefined
        : {
            needs: getNeeds(),
            overhead,
            inlineToggle: inlineToggle ?? 0,
          },
    minWidths: state.minWidths,
    pushedOutIds: state.adaptation.pushedOutIds,
    draggedId: state.task.draggedId,
  })
  const getFitTable = (): FitTable =>
    toFitTable(
      model.table,
      model.getLayout().visible,
      { ...model.getInputs(), ...pending, ...getInputs() },
      GUESSED_WIDTH,
    )
  const getRenderedIds = (): string[] => [...model.getLayout().rendered].map(toId)

  /** Whether a row may have more lines than other rows than those of the choice are allowed. */
  function isMuchTaller(grid: Grid): boolean {
    const height = readTallestRow(grid)
    const wrapLines = readOption(model.table, 'wrapLines')
    const { cause } = state.task
    if (cause === 'choice') chosenHeight = lastHeight = height
    const known = cause !== 'rows' ? lastHeight : wrapLines === undefined ? chosenHeight : 0
    lastHeight = height
    return height > known + 1 && height > readHeightOfLines(grid, wrapLines ?? MAX_LINES)
  }

  return {
    getInputs,
    getIsNew: () => !state,
    getIsSomeTemporary: () => !!state?.adaptation.isTemporary,
    settle: (grid) => tracker.settle(grid, state),
    edits,
    restyleRows: styles.reapply,

    begin(occasion) {
      const { task, isIdle } = tracker.take(occasion, state)
      pending = {}
      state = beginFit(state, task)
      if (isIdle) state = { ...state, page: 'settled' }
      if (isChoosing(state)) width = occasion.width
      return !isIdle
    },

    nextStep(inputs) {
      pending = inputs
      return nextStep(state, getFitTable, getRenderedIds())
    },

    measure(grid, page, ids) {
      const table = getFitTable()
      const measured = measureColumns(model, grid, page, ids, state, getControlIds())
      styles.forgetTrial()
      overhead = measured.overhead ?? overhead
      inlineToggle = measured.inlineToggle ?? inlineToggle
      const next = afterMeasuring(state, table, measured.needs)
      // What a shortened table says is believed until the table overflows, or columns are chosen again.
      state = page.getIsShortened() ? { ...next, outdated: state.outdated, measured: [] } : next
    },

    check(grid, page) {
      const { unknownIds, isSpilling } = styles.apply(grid, page, state, getControlIds())
      const unmeasured = unknownIds.filter((id) => !state.measured.includes(id))
      state = unmeasured.length
        ? distrust(state, unmeasured)
        : afterChecking(
            state,
            getFitTable,
            readOverflow(grid, page),
            isMuchTaller(grid) || isSpilling,
          )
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
        overhead !== undefined && !state.needs.has(id) && !state.task.declared.has(id)
      // Any row may limit how far text can be cut, so a shortened table cannot tell that.
      const isCutOnFewRows = (id: string): boolean =>
        isChoosing(state) && state.outdated.has(id) && !!state.needs.get(id)?.cuttable
      const unsure = getRenderedIds().filter(
        (id) => hasNewToggles || isUnmeasured(id) || isCutOnFewRows(id),
      )
      if (hasNewToggles) inlineToggle = 0
      state = { ...distrust(state, unsure), page: 'unchecked' }
    },
  }
}

const fits = new WeakMap<Model, Fit>()

/**
 * A fit outlives its observer, and its container. React takes a ref away while Suspense hides its
 * element, and an app may show a spinner in the container's place between two pages.
 */
export function getFit(model: Model): Fit {
  if (!fits.has(model)) fits.set(model, trackFit(model))
  return fits.get(model)!
}
