import { readFields, type Model } from '@responsive-collapse/core/internal'
import { useCommitEffect } from './useCommitEffect'

function isSameRecord(before: unknown, after: unknown): boolean {
  if (before === after) return true
  const [old, fresh] = [readFields(before), readFields(after)]
  return old.size === fresh.size && [...old].every(([path, value]) => fresh.get(path) === value)
}

/** Has `setOptions` keep the `data` that `getKept` gives, if the new data has the same records. */
function keepData({ table }: Model, getKept: () => readonly unknown[] | undefined): () => void {
  const writable = table as unknown as { setOptions: (updater: unknown) => void }
  const { setOptions } = writable
  writable.setOptions = (updater) => {
    setOptions(updater)
    const [kept, { data }] = [getKept(), table.options]
    if (!kept || kept === data || kept.length !== data.length) return
    if (kept.every((record, i) => isSameRecord(record, data[i]))) table.options.data = kept
  }
  return () => {
    writable.setOptions = setOptions
  }
}

/**
 * `data: all.filter(…)` is a new array on every render, and v8 answers new data by resetting the
 * page, which renders again, for ever. A plain table gets away with it while nothing sets its
 * state. So a render that a fit or a toggle has asked for keeps the array of the last.
 */
export function useDataOfLastRender(model: Model): void {
  useCommitEffect(() => {
    const { data } = model.table.options
    const readOwnState = (): unknown[] => [model.getRevision(), model.getState('detailsExpanded')]
    const committed = readOwnState()
    return keepData(model, () =>
      readOwnState().some((it, i) => it !== committed[i]) ? data : undefined,
    )
  })
}
