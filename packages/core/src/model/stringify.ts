/** Like `JSON.stringify`, for whatever a filter or an input may hold: big integers, sets, maps and cycles too. */
export function stringify(value: unknown): string {
  const seen = new Set<unknown>()
  return JSON.stringify(value, (_, inner: unknown) => {
    if (typeof inner === 'bigint') return `${inner}`
    if (Object(inner) !== inner) return inner
    if (seen.has(inner)) return undefined
    seen.add(inner)
    return inner instanceof Set || inner instanceof Map ? [...inner] : inner
  })
}
