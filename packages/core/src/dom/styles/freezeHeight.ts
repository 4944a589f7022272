import type { Rule } from './createStyles'

/** Computed styles keep six digits, which is too few for a virtualized table this tall. */
const IMPRECISE_HEIGHT = 1e5

/**
 * Keeps the container at its height, so that nothing around it moves while its table changes.
 * A page that got shorter even for one layout would lose its scroll position, and an ancestor that
 * changed size inside a ResizeObserver callback would raise the "ResizeObserver loop" error.
 */
export function freezeHeight(container: HTMLElement): Rule {
  const { height: computed, overflowY } = getComputedStyle(container)
  const height = parseFloat(computed) < IMPRECISE_HEIGHT ? computed : `${container.offsetHeight}px`
  const isScrolling = overflowY !== 'visible' && container.scrollHeight > container.clientHeight
  return [
    [container],
    {
      'min-height': height,
      'max-height': height,
      // Either way, no scrollbar comes or goes.
      'overflow-y': isScrolling ? overflowY : 'clip',
    },
  ]
}
