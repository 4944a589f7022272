import type { Model } from '@responsive-collapse/core/internal'

/**
 * Columns that are defined in a component have new renderers on every render, and React mounts all
 * their cells anew. Without the feature a resize would render nothing, so a render that only a fit
 * has asked for can keep the columns of the last. Returns a function that stops.
 */
export function keepColumns({ table }: Model): () => void {
  let { options } = table
  const { columns } = options
  // In React, both versions of TanStack hand the table each render's options by assigning them.
  Object.defineProperty(table, 'options', {
    get: () => options,
    set: (next: typeof options) => (options = Object.assign(next, { columns })),
  })
  return () => void Object.defineProperty(table, 'options', { value: options, writable: true })
}
