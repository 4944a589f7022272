// A toggle column stays at its end of the table, whatever the user pins or reorders.
// The table's state is left as it is: only what renders is told otherwise.
import type { Model } from '../model/types/model'
import { isSameList } from '../model/isSameList'
import { isToggleColumn } from '../model/toFitTable'
import type { HostColumn, Pinning } from '../model/types/host'

/** Remembers the last answer, since TanStack memoizes on identity. */
function remembering<T>(): (sources: unknown[], compute: () => T) => T {
  let lastSources: unknown[] | undefined
  let value: T
  return (sources, compute) => {
    if (!isSameList(sources, lastSources)) value = compute()
    lastSources = sources
    return value
  }
}

/** Returns what puts a toggle that is defined first or last back there. */
export function createToggleOrder({ table }: Model): (leaves: HostColumn[]) => HostColumn[] {
  const remember = remembering<HostColumn[]>()
  return (leaves) =>
    remember([leaves], () => {
      const columns = table.getAllFlatColumns()
      const getRank = (leaf: HostColumn): number =>
        !isToggleColumn(leaf) ? 0 : leaf === columns[0] ? -1 : leaf === columns.at(-1) ? 1 : 0
      return [...leaves].sort((a, b) => getRank(a) - getRank(b))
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
    return remember([pinning, columns], () => {
      const index = columns.findIndex(isToggleColumn)
      const id = columns[index]?.id
      if (!id || [...atStart, ...atEnd].includes(id)) return pinning
      // Checkboxes and the like may come before a toggle that leads the data.
      const isTrailing = !columns[index + 1] || columns.slice(0, index).some((it) => it.accessorFn)
      return {
        [start]: atStart.length && !isTrailing ? [id, ...atStart] : atStart,
        [end]: atEnd.length && isTrailing ? [...atEnd, id] : atEnd,
      }
    })
  }
}
