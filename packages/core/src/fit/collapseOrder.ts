import type { FitColumn } from './types'

/**
 * The columns that can collapse, as the units they leave in, first to leave first.
 * A unit holds out for as long as its most important column would.
 */
export function collapseOrder(columns: FitColumn[]): FitColumn[][] {
  const units = new Map<string | FitColumn, FitColumn[]>()
  // The sort is stable, so on a tie the later column is the less important.
  for (const column of [...columns].sort((a, b) => a.priority - b.priority)) {
    if (!column.canCollapse) continue
    // A column that is always collapsed must not take its group with it.
    const key = column.collapseBelow === Infinity ? column : (column.unit ?? column)
    units.set(key, [...(units.get(key) ?? []), column])
  }
  return [...units.values()].reverse()
}
