import { focusInside, hasFocus } from '../focus/focusInside'
import { ancestors, findGrid } from '../markers'
import { override, type Undo } from './override'

/** Lets a table that cannot fit scroll sideways, by keyboard too. */
export function makeScrollable(container: HTMLElement, label: string): Undo {
  const grid = findGrid(container)!
  // Design systems often wrap their table in a scrolling box of their own.
  const scroller =
    ancestors(grid, container).find((box) => getComputedStyle(box).overflowX === 'auto') ??
    container
  const undoOverflow = override([scroller], { 'overflow-x': 'auto' })
  const attributes = Object.entries({
    tabindex: '0',
    role: 'group',
    'aria-label': label,
    'data-scrollable': '',
  }).filter(([name]) => !scroller.hasAttribute(name))

  for (const [name, value] of attributes) scroller.setAttribute(name, value)
  return () => {
    // Without its `tabindex`, it would drop focus to the page.
    if (hasFocus(scroller)) focusInside(grid)
    for (const [name] of attributes) scroller.removeAttribute(name)
    undoOverflow()
  }
}
