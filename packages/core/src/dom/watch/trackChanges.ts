import { isPassing } from '../../fit/afterMeasuring'
import type { Changes, FitState } from '../../fit/fitState'
import type { Model } from '../../model/createModel'
import { getDeclaredWidths, resolveWidth } from '../../model/toFitTable'
import { findColumnId, readGrid } from '../grid/readGrid'
import { takeSnapshot, type Snapshot } from './takeSnapshot'
import type { ContentChange } from './watchMarkup'
import type { Use } from './watchUse'
import { watchValues } from './watchValues'

/** Collects what happens to a table between two fits. */
export interface ChangeTracker {
  /** With `'everything'`, the next fit trusts nothing that is known. */
  note: (change: ContentChange | 'everything') => void
  /** At the start of a fit: what has changed since the last one ended. */
  take: (width: number, last: FitState | undefined, use: Use) => Changes
  /** At the end of a fit that has changed the page, so that what it did itself does not count. */
  settle: () => void
}

/** Rounding alone can raise the rows' mean height by this much. */
const HEIGHT_TOLERANCE = 0.05

export function trackChanges(model: Model, container: HTMLElement): ChangeTracker {
  const { table } = model
  const takeNewValues = watchValues(model)
  const noted = new Set<ContentChange | 'everything'>()
  let before: Snapshot | undefined

  return {
    note: (change) => noted.add(change),

    take(observedWidth, last, { touched, hovered }) {
      const now = takeSnapshot(model, container)
      const { visible, rendered } = model.getLayout()
      const width = resolveWidth(table, observedWidth)
      const allIds = now.look ? visible.map(({ id }) => id) : []
      const gridIds = now.look ? [...rendered].map(({ id }) => id) : []

      const isAllReset =
        noted.has('everything') || now.look !== before?.look || (before.isBlank && !now.isBlank)
      const reset = allIds.filter(
        (id) => isAllReset || now.setups.get(id) !== before?.setups.get(id),
      )

      const changedValues = takeNewValues()
      // Rows that come and go with no change of values are a virtualizer's.
      const isAllNew = noted.has('fonts') || (noted.has('rows') && !changedValues.length)
      const newValues = allIds.filter((id) => isAllNew || changedValues.includes(id))

      // Measuring lays the table out twice more, so content that neither overflows nor wraps
      // further can wait for the room to change.
      const isRoomChanged = width !== last?.changes.width || now.layoutKey !== before?.layoutKey
      const wrapsFurther = now.rowHeight > (before?.rowHeight ?? 0) + HEIGHT_TOLERANCE
      const mayHavePassed =
        now.columnWidths !== before?.columnWidths &&
        [...(last?.needs.values() ?? [])].some(isPassing)
      const isDisturbed = !isRoomChanged && (wrapsFurther || mayHavePassed)

      const newContent = noted.size ? gridIds : []
      noted.clear()
      before = now
      const grid = (touched || hovered) && readGrid(table, container)
      return {
        width,
        isRoomChanged,
        declared: getDeclaredWidths(table, visible),
        reset,
        newValues,
        newContent,
        disturbed: isDisturbed ? gridIds : [],
        inUse: [touched, hovered].flatMap(
          (cell) => (grid && cell && findColumnId(grid, cell)) || [],
        ),
        isUserInside: !!grid,
        time: performance.now(),
      }
    },

    settle() {
      before = takeSnapshot(model, container)
    },
  }
}
