const candidates = new WeakMap<object, Set<() => void>>()

/**
 * Of all the lists of one table's details, one is enough to read its headers. `onElected` is called
 * when it is this one's turn, and may be called again. Returns a function that withdraws.
 */
export function electReader(model: object, onElected: () => void): () => void {
  const queue = candidates.get(model) ?? new Set()
  candidates.set(model, queue.add(onElected))
  if (queue.size === 1) onElected()
  return () => {
    queue.delete(onElected)
    queue.values().next().value?.()
  }
}
