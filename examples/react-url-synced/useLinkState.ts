import { parseAsNativeArrayOf, parseAsString, useQueryStates } from 'nuqs'
import { useMemo } from 'react'
import { chooseHistoryMode, type HistoryMode } from '../shared/cities/chooseHistoryMode'
import {
  LINK_PARAMETERS,
  readLink,
  writeLink,
  type LinkParameters,
  type LinkState,
} from '../shared/cities/cityLink'

// nuqs keeps the text in the URL. What it means is in `readLink`, which the Vue page uses too.
// As arrays, because a plain string would be only the first of a repeated parameter.
const parsers = Object.fromEntries(
  LINK_PARAMETERS.map((name) => [name, parseAsNativeArrayOf(parseAsString)]),
)

type Arrays = Record<string, string[] | null>

/** Only the parameters that differ, because nuqs moves each array it writes to the URL's end. */
function findChanges(old: Arrays, next: LinkParameters): Arrays {
  const changed = Object.entries(next).filter(
    ([name, text]) => (old[name]?.join() ?? '') !== (text ?? ''),
  )
  return Object.fromEntries(changed.map(([name, text]) => [name, text ? [text] : null]))
}

type Update = (change: (old: LinkState) => LinkState, history?: HistoryMode) => void

/** The table's state, read from the URL and written to it. There is no other copy. */
export function useLinkState(): [LinkState, Update] {
  const [parameters, setParameters] = useQueryStates(parsers)
  const state = useMemo(() => readLink(parameters), [parameters])

  const update: Update = (change, history) =>
    // As a function, so that two changes in one event add up. nuqs makes them one history entry.
    void setParameters((latest) => findChanges(latest, writeLink(change(readLink(latest)))), {
      history: history ?? chooseHistoryMode(state, change(state)),
    })
  return [state, update]
}
