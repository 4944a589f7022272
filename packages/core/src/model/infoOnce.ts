const told = new WeakMap<object, Set<string>>()

/** As `warnOnce`, for where nothing is wrong with the app. */
export function infoOnce(table: object, message: string): void {
  const messages = told.get(table) ?? new Set()
  if (!messages.has(message)) console.info(`[responsive-collapse] ${message}`)
  told.set(table, messages.add(message))
}
