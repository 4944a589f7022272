import { sum } from '../../fit/sum'
import { ancestors } from '../grid/markers'

/** The width that scrollbars and borders take in and around a container, those of the page included. */
export function readScrollbars(container: HTMLElement): number {
  const { documentElement, defaultView } = container.ownerDocument
  const boxes = [container, ...ancestors(container, documentElement)]
  const ofPage = (defaultView?.innerWidth ?? 0) - documentElement.clientWidth
  return ofPage + sum(boxes.map((box) => box.clientWidth && box.offsetWidth - box.clientWidth))
}
