import { contentWidth, margins } from '../measure/box'
import { override, type Undo } from './override'

/** Makes the container's width independent of the table, which would hold a flex or grid parent open. */
export function containWidth(container: HTMLElement): Undo {
  const others = getComputedStyle(container).contain ?? ''
  return override([container], {
    contain: `${others.replace('none', '').replace('content', 'layout paint style')} inline-size`,
  })
}

/**
 * A contained box in a parent that shrinks to its content (a dialog, a popover, a flex item that
 * does not grow) gets no width. A track that can be anything from nothing to the viewport's width
 * has it ask for the room there is, and give it up again. Kept only if it gains room.
 */
export function claimRoom(container: HTMLElement): Undo | undefined {
  const before = contentWidth(container)
  const undo = override([container], {
    // The track does containment's job, and Firefox would ignore it in a contained box.
    contain: 'none',
    display: 'grid',
    'grid-template-columns': 'minmax(0,100vw)',
    'align-content': 'start',
  })
  if (contentWidth(container) > before + 1) return undo
  undo()
}

/** A table that is wider than its container by its own CSS would overflow with any columns. */
export function capWidth(grid: HTMLElement, width: number): Undo {
  const isHeldOpen = parseFloat(getComputedStyle(grid).minWidth) > Math.max(width, 100)
  const room = `calc(100% - ${margins(grid)}px)`
  return override([grid], { 'max-width': room, ...(isHeldOpen && { 'min-width': room }) })
}
