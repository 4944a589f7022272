// A toggle column that is defined first or last stays there, whatever the user pins or reorders.
// The table's state is left as it is: only what renders is told otherwise.
import type { Model } from '../model/createModel'
import { isToggleColumn } from '../model/toFitTable'
import type { HostColumn, Pinning } from '../model/types/host'

/** Remembers the last answer, since TanStack memoizes on identity. */
function remembering<T>(): (sources: unknown[], compute: () => T) => T {
  let last: { sources: unknown[]; value: T } | undefined
  return (sources, compute) => {
    if (!last || sources.some((source, i) => source !== last!.sources[i]))
      last = { sources, value: compute() }
    return last.value
  }
}

/** Returns what puts a first toggle back in front of a `columnOrder` that does not list it. */
export function createToggleOrder({
  table,
  getState,
}: Model): (leaves: HostColumn[]) => HostColumn[] {
  const remember = remembering<HostColumn[]>()
  return (leaves) =>
    remember([leaves], () => {
      const [first] = table.getAllFlatColumns()
      const order = getState('columnOrder')
      const isLeftOut = first && isToggleColumn(first) && order?.length && !order.includes(first.id)
      return isLeftOut ? [first, ...leaves.filter((leaf) => leaf !== first)] : leaves
    })
}

/** Returns what pins the toggle along with any column that is pinned at its end. */
export function createTogglePinning(
  { table }: Model,
  [start, end]: [start: string, end: string],
): (pinning: Pinning | undefined) => Pinning | undefined {
  const remember = remembering<Pinning | undefined>()
  return (pinning) => {
    const { [start]: atStart = [], [end]: atEnd = [] } = pinning ?? {}
    if (!atStart.length && !atEnd.length) return pinning
    const columns = table.getAllFlatColumns()
    const findLoose = (column: HostColumn | undefined, pinned: string[]): string[] =>
      column &&
      isToggleColumn(column) &&
      pinned.length &&
      ![...atStart, ...atEnd].includes(column.id)
        ? [column.id]
        : []
    return remember([pinning, columns], () => ({
      [start]: [...findLoose(columns[0], atStart), ...atStart],
      [end]: [...atEnd, ...findLoose(columns.at(-1), atEnd)],
    }))
  }
}
