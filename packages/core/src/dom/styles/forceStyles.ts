import type { Rule } from './createStyles'

/**
 * Sets longhands on a rule's first element, and returns a function that gives them back. It is the
 * least that `observeContainerWidth` needs. Unlike `override`, it knows nothing of shorthands.
 */
export function forceStyles([[element], styles]: Rule): () => void {
  const { style } = element!
  const old = Object.entries(styles).map(([name, value]) => {
    const before = [name, style.getPropertyValue(name), style.getPropertyPriority(name)] as const
    style.setProperty(name, value, 'important')
    return before
  })
  return () => {
    for (const [name, value, priority] of old) {
      // One that is no longer important has been written by the app since.
      if (style.getPropertyPriority(name)) style.setProperty(name, value, priority)
    }
  }
}
