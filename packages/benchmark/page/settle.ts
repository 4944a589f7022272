const nextFrame = (): Promise<unknown> => new Promise(requestAnimationFrame)
const { setTimeout, clearTimeout } = window
const timers = new Map<number, Promise<void>>()
const resolvers = new Map<number | undefined, () => void>()

function forget(id: number | undefined): void {
  resolvers.get(id)?.()
  resolvers.delete(id)
  timers.delete(id!)
}

// Peers put work off with timers, and that work belongs to the action that caused it.
Object.assign(window, {
  setTimeout(callback: (...args: unknown[]) => void, delay?: number, ...args: unknown[]): number {
    const id: number = setTimeout(() => {
      forget(id)
      callback(...args)
    }, delay)
    timers.set(id, new Promise((resolve) => resolvers.set(id, resolve)))
    return id
  },
  clearTimeout(id: number | undefined): void {
    forget(id)
    clearTimeout(id)
  },
})

/** Runs `action` at the start of a frame, and resolves once all that it set off has been painted. */
export async function settle(action: () => unknown): Promise<void> {
  await nextFrame()
  await action()
  do {
    await Promise.all(timers.values())
    // One frame for observers to answer, and one for what they leave to the next.
    await nextFrame()
    await nextFrame()
    await new Promise((resolve) => setTimeout(resolve))
  } while (timers.size)
}
