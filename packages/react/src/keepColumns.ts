import type { Model } from '@responsive-collapse/core/internal'

/**
 * Columns that are defined in a component have new renderers on every render, and React mounts all
 * their cells anew. Without the feature a resize would render nothing, so a render that only a fit
 * has asked for can keep the columns of the last. Returns a function that stops.
 */
export function keepColumns({ table }: Model): () => void {
  const writable = table as unknown as { setOptions: (updater: unknown) => void }
  const { setOptions } = writable
  const { columns } = table.options
  writable.setOptions = (updater) => {
    setOptions(updater)
    table.options.columns = columns
  }
  return () => {
    writable.setOptions = setOptions
  }
}
