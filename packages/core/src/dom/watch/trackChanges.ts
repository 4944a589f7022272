import { isSomeTemporary } from '../../fit/afterMeasuring'
import { CAUSES, type Changes, type FitState } from '../../fit/fitState'
import type { Model } from '../../model/createModel'
import { getDeclaredWidths, resolveWidth } from '../../model/toFitTable'
import { locateCell } from '../grid/locateCell'
import { findAll } from '../grid/markers'
import type { Grid } from '../grid/readGrid'
import type { Change } from './change'
import { isVirtual } from './findBoxesToWatch'
import { takeSnapshot, type Snapshot } from './takeSnapshot'
import type { Edits } from './trackEdits'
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

export function trackChanges(model: Model, edits: Edits): ChangeTracker {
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
      const newHeaders = allIds.filter((id) => now.headers.get(id) !== before?.headers.get(id))

      const values = takeValues()
      // A virtualizer renders other rows with no change of values. So does `useDeferredValue`, late.
      const areOnlyElementsNew = changes.has('rows') && !values.newValues.length
      const areRowsLate = areOnlyElementsNew && !changes.has('picture') && !isVirtual(table, grid)
      const newValues = allIds.filter((id) => areOnlyElementsNew || values.newValues.includes(id))
      const holds = {
        room: width !== last?.changes.width || now.room !== before?.room,
        rows: values.areRowsNew || areRowsLate || newHeaders.length > 0,
        edit: edits.take(grid.container, values.newValues.length > 0),
        content: true,
      }
      const cause = CAUSES.find((each) => holds[each])!

      // Measuring lays the table out twice more, so live content that neither overflows nor wraps
      // further can wait.
      const wrapsFurther = now.rowHeight > (before?.rowHeight ?? 0) + HEIGHT_TOLERANCE
      const haveWidthsChanged = now.widths !== before?.widths
      const isDisturbed =
        cause !== 'room' && (wrapsFurther || (haveWidthsChanged && isSomeTemporary(last)))
      const hasNewElements = changes.has('rows') || changes.has('cells')
      const isIdle =
        !(holds.room || holds.rows || wrapsFurther || haveWidthsChanged || hasNewElements) &&
        !changes.has('layout')
      // Only content that grows asks for these, and finding their columns takes a walk over the rows.
      const pointed = isIdle || holds.room || holds.rows ? [] : findAll(grid.element, POINTED)
      const dragged = [...now.draggedIds, ...(before?.draggedIds ?? [])]

      before = now
      return {
        width,
        cause,
        isIdle,
        declared: getDeclaredWidths(table, visible),
        reset,
        newValues,
        notShrunk: values.notShrunk,
        newHeaders,
        newContent: hasNewElements || changes.has('text') ? gridIds : [],
        disturbed: isDisturbed ? gridIds : [],
        inUse: pointed.flatMap((cell) => locateCell(grid, cell)?.columnId ?? []),
        dragged,
        collapsed: grid.layout.collapsed.map(({ id }) => id),
        isUserInside: grid.element.matches(POINTED),
        time: performance.now(),
      }
    },

    settle(grid) {
      before = takeSnapshot(model, grid)
    },
  }
}
