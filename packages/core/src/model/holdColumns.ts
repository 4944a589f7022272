import { fitColumns } from '../fit/fitColumns'
import type { FitColumn, FitSpace } from '../fit/types'
import type { LayoutInputs } from './types/inputs'

function applyHolds(columns: FitColumn[], { holds, ties, draggedId }: LayoutInputs): FitColumn[] {
  return columns.map((column) => {
    const tie = column.collapseBelow < Infinity && ties?.find((ids) => ids.includes(column.id))
    const tied = tie ? columns.filter(({ id }) => tie.includes(id)) : [column]
    const home = [column, ...tied].map(({ id }) => holds?.get(id)).find(Boolean)
    const mayAllLeave = tied.every(({ id, canCollapse }) => canCollapse && id !== draggedId)
    return {
      ...column,
      canCollapse: home ? home !== 'grid' : mayAllLeave,
      isHeldOut: !!home && home !== 'grid',
      unit: tie ? (tied.find(({ unit }) => unit)?.unit ?? tie[0]) : column.unit,
      foldsInto: home === 'details' || tie ? undefined : column.foldsInto,
    }
  })
}

/** Keeps each column that is in use where it is, and has those whose fields share a name move as one. */
export function holdColumns(
  columns: FitColumn[],
  inputs: LayoutInputs,
  space: FitSpace,
): FitColumn[] {
  const free = applyHolds(columns, { ...inputs, holds: undefined })
  if (!inputs.holds?.size) return free
  // The column that is next to leave may shrink first. Held, it would not be next, and a click in it
  // would push another out. So a hold counts only once its column would really move.
  const leaving = fitColumns(free, space)
  const isNeeded = [...inputs.holds].some(([id, home]) => home !== 'grid' || leaving.has(id))
  return isNeeded ? applyHolds(columns, inputs) : free
}
