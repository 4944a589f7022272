/**
 * `base`, with those members of `changes` that are defined. TanStack's Vue adapter keeps options
 * and state reactive through getters and proxies, which a copy would freeze.
 */
export const overlay = <T extends object>(base: T, changes: object): T =>
  new Proxy(base, { get: (_, key) => Reflect.get(changes, key) ?? Reflect.get(base, key) })
