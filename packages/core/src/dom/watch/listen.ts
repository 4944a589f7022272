/** Hears events before the app does, and those that do not bubble, until `signal` aborts. */
export function listen(
  target: EventTarget,
  types: string[],
  signal: AbortSignal,
  listener: (event: Event) => void,
): void {
  for (const type of types) target.addEventListener(type, listener, { capture: true, signal })
}
