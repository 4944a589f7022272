import { computed, type ComputedRef } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { chooseHistoryMode, type HistoryMode } from '../shared/cities/chooseHistoryMode'
import { readLink, writeLink, type LinkState } from '../shared/cities/cityLink'

type Update = (change: (old: LinkState) => LinkState, history?: HistoryMode) => void

/** The table's state, read from the URL and written to it. */
export function useLinkState(): [ComputedRef<LinkState>, Update] {
  const route = useRoute()
  const router = useRouter()
  const state = computed(() => readLink(route.query))

  // The route changes only after the event. A second change in it builds on the first, and its
  // navigation cancels the first one's, so together they make one history entry.
  let pending: LinkState | undefined
  const update: Update = (change, history) => {
    const next = (pending = change(pending ?? state.value))
    const query = { ...route.query }
    for (const [name, value] of Object.entries(writeLink(next))) {
      if (value === null) delete query[name]
      else query[name] = value
    }
    const navigate = router[history ?? chooseHistoryMode(state.value, next)]
    void navigate({ path: route.path, query, hash: route.hash }).finally(() => {
      if (pending === next) pending = undefined
    })
  }
  return [state, update]
}
