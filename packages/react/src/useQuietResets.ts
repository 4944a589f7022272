import type { Model } from '@responsive-collapse/core/internal'
import { useRef } from 'react'
import { useCommitEffect } from './useCommitEffect'

/** v8's resets, each with the state that it sets. v9 skips those that would change nothing itself. */
const RESETS = { resetPageIndex: 'pagination', resetExpanded: 'expanded' } as const

/** Has the table skip a reset while its state is the initial one. Returns a function that stops. */
function skipIdleResets({ table, getState }: Model): () => void {
  const methods = table as unknown as Record<string, (...args: unknown[]) => void>
  const initial = table.initialState as unknown as Record<string, unknown>
  const originals = Object.entries(RESETS).map(([name, key]) => {
    const reset = methods[name]!
    methods[name] = (...args) => {
      if (args.length || JSON.stringify(getState(key)) !== JSON.stringify(initial[key]))
        reset(...args)
    }
    return [name, reset]
  })
  return () => Object.assign(table, Object.fromEntries(originals))
}

/**
 * `data: all.filter(…)` is a new array on every render, and v8 answers new data by resetting the
 * page, which renders again, for ever. A plain table gets away with it while nothing sets its
 * state. So after a render that a fit or a toggle has asked for, a reset that changes nothing is skipped.
 */
export function useQuietResets(model: Model): void {
  const last = useRef<{ data: unknown; own: unknown[] }>(undefined)
  useCommitEffect(() => {
    const before = last.current
    const { data } = model.table.options
    const own = [model.getLayout().key, model.getState('detailsExpanded')]
    last.current = { data, own }
    const isOurs = before && before.data !== data && own.some((it, i) => it !== before.own[i])
    if (isOurs && !('atoms' in model.table)) return skipIdleResets(model)
  })
}
