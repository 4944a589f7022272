import { functionalUpdate, type Updater } from '@tanstack/table-core'
import type { LinkState } from './cityLink'
import { getServerOptions } from './getServerOptions'

/** The options of a server-paginated table that sends every change of a link's state to `update`. */
export function getLinkOptions(
  update: (change: (old: LinkState) => LinkState) => void,
): ReturnType<typeof getServerOptions> {
  const set =
    <K extends keyof LinkState>(key: K) =>
    (updater: Updater<LinkState[K]>): void =>
      update((old) => ({ ...old, [key]: functionalUpdate(updater, old[key]) }))

  return {
    ...getServerOptions(update),
    onColumnVisibilityChange: set('columnVisibility'),
    // Open rows are controlled like any of TanStack's own state.
    onDetailsExpandedChange: set('detailsExpanded'),
  }
}
