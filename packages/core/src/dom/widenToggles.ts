import { ROW, TOGGLE } from './grid/markers'
import { listen } from './watch/listen'

/** The size of target that Apple's guidelines and WCAG's AAA level ask for. */
const TARGET_SIZE = 44

type Span = [start: number, end: number]

/** On one axis: whether a point is in the 44 px of a cell that are nearest to its toggle. */
function isWithinReach(point: number, toggle: Span, [cellStart, cellEnd]: Span): boolean {
  const centred = (toggle[0] + toggle[1] - TARGET_SIZE) / 2
  const start = Math.max(cellStart, Math.min(centred, cellEnd - TARGET_SIZE))
  return point >= start && point < Math.min(cellEnd, start + TARGET_SIZE)
}

function isNear({ clientX, clientY }: MouseEvent, toggle: Element): boolean {
  const own = toggle.getBoundingClientRect()
  const cell = toggle.closest(`:is(${ROW})>*`)!.getBoundingClientRect()
  return (
    isWithinReach(clientX, [own.left, own.right], [cell.left, cell.right]) &&
    isWithinReach(clientY, [own.top, own.bottom], [cell.top, cell.bottom])
  )
}

/** Whether the click hit a link only because that covers its whole row, as by an `::after`. */
function isOnStretchedLink({ target, clientX }: MouseEvent): boolean {
  const link = (target as Element).closest('a')
  if (!link) return false
  const { left, right } = link.getBoundingClientRect()
  return clientX < left - 1 || clientX > right + 1 || getComputedStyle(link).position === 'absolute'
}

/**
 * Lets a click that misses a toggle by a little count for it, and not for its row. A larger button
 * would reach into the rows around it, and one that is raised over a stretched link would also be
 * painted over a sticky header.
 */
export function widenToggles(container: HTMLElement, signal: AbortSignal): void {
  listen<MouseEvent>(container, ['click', 'dblclick'], signal, (event) => {
    const target = event.target as Element
    const toggle = target
      .closest(ROW)
      ?.querySelector<HTMLElement>(`:is(${TOGGLE},[data-details-toggle-all]):not(:disabled)`)
    // A click by a key or a script has no place, and a `detail` of 0.
    if (!event.detail || toggle?.closest('[data-collapse]') !== container) return
    if (toggle.contains(target)) return
    // Whatever else is there keeps its clicks, such as a checkbox or an open menu.
    if (!(target.contains(toggle) || isOnStretchedLink(event)) || !isNear(event, toggle)) return

    event.preventDefault()
    event.stopPropagation()
    // eslint-disable-next-line no-restricted-syntax -- the user's click on our own button, which may have the app's `onClick`
    if (event.type === 'click') toggle.click()
  })
}
