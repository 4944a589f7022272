const warned = new WeakMap<object, Set<string>>()

/** Warns once per table. Call it behind a `NODE_ENV` check, so that bundlers drop the text. */
export function warnOnce(table: object, message: string): void {
  const messages = warned.get(table) ?? new Set()
  if (!messages.has(message)) console.warn(`[responsive-collapse] ${message}`)
  warned.set(table, messages.add(message))
}
