import { CAUSES, isChoosing, type FitTask, type FitState } from '../../fit/fitState'
import { toId } from '../../fit/keyOf'
import type { Model } from '../../model/types/model'
import { getDeclaredWidths, resolveWidth } from '../../model/toFitTable'
import type { HostTable } from '../../model/types/host'
import { locateCell } from '../grid/locateCell'
import { findAll } from '../grid/markers'
import type { Grid } from '../grid/readGrid'
import type { Change } from './change'
import { compareValues, readValues, type Values } from './compareValues'
import { isVirtual } from './findBoxesToWatch'
import { isBlank } from './isBlank'
import { readScrollbars } from './readScrollbars'
import { takeSnapshot, type Snapshot } from './takeSnapshot'
import type { Edits } from './trackEdits'

/** What is known when a fit starts. */
export interface Occasion {
  grid: Grid
  width: number
  changes: ReadonlySet<Change>
}

/** Decides what is out of date since the last fit, and whether columns are to be chosen again. */
export interface ChangeTracker {
  /** With `isIdle`, no size has changed and nothing has happened that could call for one to. */
  take: (occasion: Occasion, last: FitState | undefined) => { task: FitTask; isIdle: boolean }
  /** At the end of a fit, so that what it did itself does not count. Tells whether the rows changed during it. */
  settle: (grid: Grid, state: FitState) => boolean
}

/** Rounding alone can raise the rows' mean height by this much. */
const HEIGHT_TOLERANCE = 0.05
/** A drag can bring a scrollbar, which is no reason to let the dragged column go. */
const SCROLLBAR_WIDTH = 20

/** A choice on this many rows stands for any number. */
const ENOUGH_ROWS = 10

/** The top-level rows in sight, up to ten. Placeholders count as none. */
function countRows(table: HostTable, grid: Grid): number {
  const topLevel = isBlank(table, grid)
    ? []
    : table.getRowModel().rows.filter(({ depth }) => !depth)
  return Math.min(ENOUGH_ROWS, grid.sample.length, topLevel.length)
}

export function trackChanges(model: Model, edits: Edits): ChangeTracker {
  const { table } = model
  let before: Snapshot | undefined
  let values: Values | undefined
  /** How many rows the columns were chosen on. At -1, they have yet to be chosen. */
  let chosenRows = -1
  let areRowsOfChoice = true
  let scrollbars = 0

  /** A scrollbar that comes or goes with other rows is no new width. */
  function isNewWidth({ container }: Grid, change: number): boolean {
    if (!change) return false
    const old = scrollbars
    scrollbars = readScrollbars(container)
    return areRowsOfChoice || change > Math.abs(scrollbars - old) + 0.5
  }

  function take({ grid, width: observed, changes: noted }: Occasion, last: FitState | undefined) {
    const { visible, titleId } = grid.layout
    const width = resolveWidth(table, observed)
    const now = takeSnapshot(model, grid)
    const has = (key: keyof Snapshot): boolean => !!now && now[key] !== before?.[key]
    const allIds = now ? visible.map(toId) : []

    const oldValues = values
    values = readValues(model, values)
    const compared = oldValues ? compareValues(oldValues, values, titleId) : 'rows'
    // A virtualizer renders other rows with no change of values. So does `useDeferredValue`, late.
    const areOnlyElementsNew = noted.has('rows') && !compared.length
    const areRowsLate = areOnlyElementsNew && !isVirtual(table, grid)
    const areRowsOthers = compared === 'rows' || areRowsLate || has('headers')
    if (areRowsOthers) areRowsOfChoice = false

    const isAllReset = noted.has('remeasure') || has('look')
    const reset = allIds.filter(
      (id) => isAllReset || now!.setups.get(id) !== before?.setups.get(id),
    )
    const hasNewElements = noted.has('rows') || noted.has('cells')
    const outdated = [
      ...(areRowsOthers || areOnlyElementsNew ? visible.map(toId) : compared),
      ...(hasNewElements || noted.has('text') || noted.has('picture')
        ? grid.columns.map(toId)
        : []),
      ...reset,
    ]
    const haveSizesChanged =
      has('widths') || (now?.rowHeight ?? 0) > (before?.rowHeight ?? 0) + HEIGHT_TOLERANCE

    const widthChange = Math.abs(width - (last?.task.width ?? 0))
    const mustChoose =
      isNewWidth(grid, widthChange) ||
      reset.length > 0 ||
      has('columns') ||
      (chosenRows < ENOUGH_ROWS && countRows(table, grid) > chosenRows) ||
      // A picture that has no size until it loads was missing from the choice.
      (areRowsOfChoice && noted.has('picture') && haveSizesChanged)
    // An editor may have left with its column, and then nothing in the grid shows that it has closed.
    const mayEndEdit = !!last?.adaptation.isTemporary && noted.has('data')
    const isEdit = edits.take(grid.container, compared.length > 0 || mayEndEdit)
    const holds = {
      choice: mustChoose,
      rows: areRowsOthers || isEdit,
      values: compared.length > 0 || areOnlyElementsNew || noted.has('picture'),
      cells: true,
    }
    // A fit is cut short when its table is hidden, as by Suspense. The next one takes up its work.
    const unfinished = last?.page !== 'settled' && last?.task.cause
    const cause = CAUSES.find((each) => holds[each] || each === unfinished)!
    if (cause === 'choice') {
      chosenRows = countRows(table, grid)
      areRowsOfChoice = true
    }

    const isContent = cause === 'values' || cause === 'cells'
    const isIdle =
      isContent &&
      !(unfinished || haveSizesChanged || hasNewElements || noted.has('layout') || widthChange)
    const pointed = isContent && !isIdle ? findAll(grid.element, ':hover,:focus-within') : []
    before = now ?? before
    const task: FitTask = {
      width,
      cause,
      declared: getDeclaredWidths(table, visible),
      outdated,
      reset,
      activeIds: visible
        .filter((column) => column.getIsSorted?.() || column.getIsFiltered?.())
        .map(toId),
      pointedIds: pointed.flatMap((box) => locateCell(grid, box)?.columnId ?? []),
      draggedId:
        grid.columns.find((column) => column.getIsResizing?.())?.id ??
        (widthChange <= SCROLLBAR_WIDTH ? last?.task.draggedId : undefined),
    }
    return { task, isIdle }
  }

  return {
    take,

    settle(grid, state) {
      before = takeSnapshot(model, grid) ?? before
      // In Vue, a search from page 2 goes to page 1 a microtask later, which may be in the middle of a fit.
      const haveRowsChanged =
        compareValues(values!, readValues(model, values), grid.layout.titleId) === 'rows'
      if (haveRowsChanged && isChoosing(state)) chosenRows = -1
      return haveRowsChanged
    },
  }
}
