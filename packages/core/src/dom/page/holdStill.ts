import { ancestors } from '../markers'
import { override, type Undo } from './override'

/**
 * Keeps the container at its height, so that nothing around it moves while its table changes.
 * A page that got shorter even for one layout would lose its scroll position, and an ancestor that
 * changed size inside a ResizeObserver callback would raise the "ResizeObserver loop" error.
 */
export function holdHeight(container: HTMLElement): Undo {
  const { height: computed, overflowY } = getComputedStyle(container)
  // Computed styles keep six digits, which is too few for a virtualized table.
  const height = parseFloat(computed) < 1e5 ? computed : `${container.offsetHeight}px`
  const isScrolling = overflowY !== 'visible' && container.scrollHeight > container.clientHeight
  return override([container], {
    'min-height': height,
    'max-height': height,
    // Either way, no scrollbar comes or goes.
    'overflow-y': isScrolling ? overflowY : 'clip',
  })
}

/** Notes how far each ancestor is scrolled, and returns how to scroll it back. */
export function saveScroll(element: HTMLElement): Undo {
  const saved = ancestors(element).map((box) => [box, box.scrollLeft, box.scrollTop] as const)
  return () => {
    for (const [box, left, top] of saved) {
      // Scrolling to where it already is would still stop a smooth scroll or a fling.
      if (box.scrollLeft !== left || box.scrollTop !== top) {
        box.scrollTo({ left, top, behavior: 'instant' })
      }
    }
  }
}
