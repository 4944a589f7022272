import { isSameList, type Model } from '@responsive-collapse/core/internal'
import { useRef } from 'react'
import { useCommitEffect } from '../useCommitEffect'

type State = { pagination?: { pageIndex: number }; expanded?: unknown }
type Reset = keyof typeof RESETS
type V8Table = Record<Reset, (...args: unknown[]) => void> & {
  getState: () => State
  initialState: State
}

/** v8's resets, each with how to read the state that it sets. v9 skips those that would change nothing. */
const RESETS = {
  resetPageIndex: (state: State) => state.pagination?.pageIndex,
  resetExpanded: (state: State) => JSON.stringify(state.expanded),
}

/** Has the table skip a reset that would change nothing. Returns a function that stops. */
export function skipIdleResets({ table }: Model): () => void {
  if ('atoms' in table) return () => {}
  const v8 = table as unknown as V8Table
  let isSkipping = true
  const stops = (Object.keys(RESETS) as Reset[]).map((name) => {
    const [reset, read] = [v8[name], RESETS[name]]
    const quiet = (v8[name] = (...args) => {
      if (!isSkipping || args.length || read(v8.getState()) !== read(v8.initialState))
        reset(...args)
    })
    // Another call may have wrapped this one since.
    return () => v8[name] === quiet && (v8[name] = reset)
  })
  return () => {
    isSkipping = false
    for (const stop of stops) stop()
  }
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
    const isOurs = before && before.data !== data && !isSameList(own, before.own)
    if (isOurs) return skipIdleResets(model)
  })
}
