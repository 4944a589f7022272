import { parseAsString, useQueryStates } from 'nuqs'
import { useMemo } from 'react'
import {
  getHistoryMode,
  LINK_PARAMETERS,
  readLink,
  writeLink,
  type HistoryMode,
  type LinkState,
} from '../shared/cities/cityLink'

// nuqs keeps the text in the URL. What it means is in `readLink`, which the Vue page uses too.
const parsers = Object.fromEntries(LINK_PARAMETERS.map((name) => [name, parseAsString]))

type Update = (change: (old: LinkState) => LinkState, history?: HistoryMode) => void

/** The table's state, read from the URL and written to it. There is no other copy. */
export function useLinkState(): [LinkState, Update] {
  const [parameters, setParameters] = useQueryStates(parsers)
  const state = useMemo(() => readLink(parameters), [parameters])

  const update: Update = (change, history) =>
    // As a function, so that two changes in one event add up. nuqs makes them one history entry.
    void setParameters((latest) => writeLink(change(readLink(latest))), {
      history: history ?? getHistoryMode(state, change(state)),
    })
  return [state, update]
}
