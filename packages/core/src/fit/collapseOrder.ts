import type { FitColumn } from './types'

/**
 * The columns that can collapse, as the units they leave in, first to leave first.
 * A unit holds out for as long as its most important column would.
 */
export function collapseOrder(columns: FitColumn[]): FitColumn[][] {
  const units = new Map<unknown, FitColumn[]>()
  // The sort is stable, so on a tie the later column is the less important.
  for (const column of [...columns].sort((a, b) => a.priority - b.priority)) {
    if (!column.canCollapse) continue
    const key = (column.collapseBelow < Infinity && column.unit) || column
    units.set(key, [...(units.get(key) ?? []), column])
  }
  return [...units.values()].reverse()
}
