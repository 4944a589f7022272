import { isSomeTemporary } from '../../fit/afterMeasuring'
import type { Changes, FitState } from '../../fit/fitState'
import type { Model } from '../../model/createModel'
import { getDeclaredWidths, resolveWidth } from '../../model/toFitTable'
import { locateCell } from '../grid/locateCell'
import { findAll } from '../grid/markers'
import type { Grid } from '../grid/readGrid'
import type { Change } from './change'
import { takeSnapshot, type Snapshot } from './takeSnapshot'
import { watchValues } from './watchValues'

/** What is known when a fit starts. */
export interface Occasion {
  grid: Grid
  width: number
  changes: ReadonlySet<Change>
}

/** Puts what has happened to a table between two fits in the fit's terms. */
export interface ChangeTracker {
  /** With `isIdle`, no size has changed and nothing has happened that could call for one to. */
  take: (occasion: Occasion, last: FitState | undefined) => Changes & { isIdle: boolean }
  /** At the end of a fit, so that what it did itself does not count. */
  settle: (grid: Grid) => void
}

/** Rounding alone can raise the rows' mean height by this much. */
const HEIGHT_TOLERANCE = 0.05
const POINTED = ':hover,:focus-within'

export function trackChanges(model: Model): ChangeTracker {
  const { table } = model
  const takeValues = watchValues(model)
  let before: Snapshot | undefined

  return {
    take({ grid, width: observedWidth, changes }, last) {
      const now = takeSnapshot(model, grid)
      const { visible } = grid.layout
      const width = resolveWidth(table, observedWidth)
      const allIds = now.look ? visible.map(({ id }) => id) : []
      const gridIds = now.look ? grid.columns.map(({ id }) => id) : []

      const isAllReset =
        changes.has('fonts') || now.look !== before?.look || (before.isBlank && !now.isBlank)
      const reset = allIds.filter(
        (id) => isAllReset || now.setups.get(id) !== before?.setups.get(id),
      )

      const values = takeValues()
      // Rows that come and go with no change of values are a virtualizer's.
      const isAllNew = changes.has('rows') && !values.newValues.length
      const newValues = allIds.filter((id) => isAllNew || values.newValues.includes(id))

      // Measuring lays the table out twice more, so content that neither overflows nor wraps
      // further can wait for the room to change.
      const isRoomChanged = width !== last?.changes.width || now.room !== before?.room
      const wrapsFurther = now.rowHeight > (before?.rowHeight ?? 0) + HEIGHT_TOLERANCE
      const haveWidthsChanged = now.widths !== before?.widths
      const isDisturbed =
        !isRoomChanged && (wrapsFurther || (haveWidthsChanged && isSomeTemporary(last)))
      const hasNewElements = changes.has('rows') || changes.has('cells')
      const isIdle =
        !(isRoomChanged || wrapsFurther || haveWidthsChanged || hasNewElements) &&
        !changes.has('layout')
      // Only content that grows asks for these, and finding their columns takes a walk over the rows.
      const pointed = isIdle || isRoomChanged ? [] : findAll(grid.element, POINTED)

      before = now
      return {
        width,
        isRoomChanged,
        isIdle,
        declared: getDeclaredWidths(table, visible),
        reset,
        newValues,
        notShrunk: values.notShrunk,
        newContent: hasNewElements || changes.has('text') ? gridIds : [],
        disturbed: isDisturbed ? gridIds : [],
        inUse: pointed.flatMap((cell) => locateCell(grid, cell)?.columnId ?? []),
        isUserInside: grid.element.matches(POINTED),
        time: performance.now(),
      }
    },

    settle(grid) {
      before = takeSnapshot(model, grid)
    },
  }
}
