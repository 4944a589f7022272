import type { Model } from '../../model/createModel'
import { readFields } from '../../model/findReplaced'

function isSameRecord(before: unknown, after: unknown): boolean {
  if (before === after) return true
  const [old, fresh] = [readFields(before), readFields(after)]
  return old.size === fresh.size && [...old].every(([path, value]) => fresh.get(path) === value)
}

/**
 * `data: all.filter(…)` is a new array on every render, and v8 answers new data by resetting the
 * page, which renders again, for ever. A plain table gets away with it while nothing sets its
 * state. So a render that we asked for keeps the old array, if the records in it are the same.
 */
export function keepDataOnOwnRenders({ table, getDataBeforeOwnRender }: Model): void {
  const writable = table as unknown as { setOptions: (updater: unknown) => void }
  const { setOptions } = writable
  writable.setOptions = (updater) => {
    setOptions(updater)
    const before = getDataBeforeOwnRender()
    if (!before) return
    const after = table.options.data
    if (before === after || before.length !== after.length) return
    if (before.every((record, i) => isSameRecord(record, after[i]))) table.options.data = before
  }
}
