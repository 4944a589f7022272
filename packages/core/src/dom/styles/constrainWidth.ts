import { margins } from '../grid/box'
import type { Rule } from './createStyles'

/** A `min-width` up to this is `100%`, or too few pixels to matter. */
const HARMLESS_MIN_WIDTH = 100

/** Without `contain: inline-size`, a wide table would keep a flex or grid parent from getting narrower. */
export function containWidth(container: HTMLElement): Rule {
  const own = (getComputedStyle(container).contain ?? '')
    .replace('none', '')
    .replace('content', 'layout paint style')
  const isContained = own.includes('size') || own === 'strict'
  return [[container], { contain: isContained ? own : `${own} inline-size` }]
}

/**
 * A contained box in a parent that shrinks to its content (a dialog, a popover, a flex item that
 * does not grow) gets no width. As a grid with one `minmax(0, 100vw)` column, the container takes
 * all the width that its parent can give, and still shrinks with it.
 */
export const claimRoom = (container: HTMLElement): Rule => [
  [container],
  {
    // That column ignores the table's width too, and Firefox would ignore the column in a contained box.
    contain: 'none',
    display: 'grid',
    'grid-template-columns': 'minmax(0,100vw)',
    'align-content': 'start',
  },
]

/** A table that is wider than its container by its own CSS would overflow with any columns. */
export function capWidth(grid: HTMLElement): Rule {
  const minWidth = parseFloat(getComputedStyle(grid).minWidth)
  const room = `calc(100% - ${margins(grid)}px)`
  const isHeldOpen = minWidth > HARMLESS_MIN_WIDTH
  return [
    [grid],
    { 'max-width': room, ...(isHeldOpen && { 'min-width': `min(${minWidth}px,${room})` }) },
  ]
}
