import { ancestors } from '../grid/markers'
import type { Undo } from '../styles/override'

/**
 * Notes how far the boxes from a table out to its container are scrolled, and returns how to scroll
 * them back. None of the app's code may run in between, or its own scrolling would be undone.
 */
export function saveScroll(grid: HTMLElement, container: HTMLElement): Undo {
  const saved = [grid, ...ancestors(grid, container), container]
    .map((box) => ({ box, left: box.scrollLeft, top: box.scrollTop }))
    .filter(({ left, top }) => left || top)
  return () => {
    for (const { box, left, top } of saved) {
      // Scrolling to where it already is would still stop a smooth scroll or a fling.
      if (box.scrollLeft !== left || box.scrollTop !== top) {
        box.scrollTo({ left, top, behavior: 'instant' })
      }
    }
  }
}
