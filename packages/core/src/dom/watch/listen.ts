import { windowOf } from '../grid/windowOf'

/** Hears events before the app does, and those that do not bubble, until `signal` aborts. */
export function listen<TEvent extends Event>(
  target: EventTarget,
  types: string[],
  signal: AbortSignal,
  listener: (event: TEvent) => void,
): void {
  for (const type of types)
    target.addEventListener(type, listener as EventListener, { capture: true, signal })
}

export const onAbort = (signal: AbortSignal, listener: () => void): void =>
  signal.addEventListener('abort', listener)

/** One of the window that `element` is in. It disconnects when `signal` aborts. */
export function createMutationObserver(
  element: Element,
  signal: AbortSignal,
  callback: (records: MutationRecord[]) => void,
): MutationObserver {
  const observer = new (windowOf(element).MutationObserver)(callback)
  onAbort(signal, () => observer.disconnect())
  return observer
}
