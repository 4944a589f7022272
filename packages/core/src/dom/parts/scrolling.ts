import { focusInside, hasFocus } from '../grid/focusInside'
import { ancestors, findGrid } from '../grid/markers'
import type { PageStyles } from '../styles/createStyles'
import type { Undo } from '../styles/override'

/** Lets a table that cannot fit scroll sideways, by keyboard too. */
export function makeScrollable(container: HTMLElement, styles: PageStyles, label: string): Undo {
  const grid = findGrid(container)!
  // Design systems often wrap their table in a scrolling box of their own.
  const scroller =
    ancestors(grid, container).find((box) => getComputedStyle(box).overflowX === 'auto') ??
    container
  const attributes = Object.entries({
    tabindex: '0',
    role: 'group',
    'aria-label': label,
    'data-scrollable': '',
  }).filter(([name]) => !scroller.hasAttribute(name))

  styles.set('scroll', [[scroller], { 'overflow-x': 'auto' }])
  for (const [name, value] of attributes) scroller.setAttribute(name, value)
  return () => {
    // Without its `tabindex`, it would drop focus to the page.
    if (hasFocus(scroller)) focusInside(grid)
    for (const [name, value] of attributes) {
      if (scroller.getAttribute(name) === value) scroller.removeAttribute(name)
    }
    styles.set('scroll')
  }
}
