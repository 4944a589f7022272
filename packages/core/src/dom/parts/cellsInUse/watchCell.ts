import { DETAILS_CELL, TOGGLE } from '../../grid/markers'
import { readAppStyle } from '../../styles/override'
import type { Watcher } from './readOwnValue'

/** Stands for a text that is the cell's own value. */
const OWN_VALUE = '\0'
const isOurs = (element: Element): boolean =>
  element.matches(`${TOGGLE},${DETAILS_CELL},[data-folded-cells],[data-details-list]`)

function readNode(node: Element, value: string): string {
  if (node.nodeType === Node.TEXT_NODE)
    return value && node.nodeValue === value ? OWN_VALUE : node.nodeValue!
  if (!node.tagName || isOurs(node)) return ''
  // A framework leaves an empty `class` or `style` where there was none, so those are read apart.
  const names = node
    .getAttributeNames()
    .filter((it) => !/^(value|aria-controls|class|style)$/.test(it))
  const attributes = names.sort().map((name) => [name, node.getAttribute(name)])
  const content = node.matches('textarea') ? '' : readMarkup(node, value)
  return `<${[node.tagName, node.classList, readAppStyle(node), attributes]}>${content}</>`
}

/** A cell's markup as text to compare, without what is ours and the values of fields. */
export const readMarkup = (box: Node, value: string): string =>
  [...box.childNodes].map((child) => readNode(child as Element, value)).join('')

/** Tells whether a cell's markup differs from before the user worked in it, as from `onArrival`. */
export function watchCell(box: HTMLElement, onArrival?: string): Watcher {
  /** The markups that have nothing to lose, such as with the pointer over the cell and without. */
  let clean = [onArrival]
  /** As last compared. Unset while the data has taken all that the user did. */
  let last: [markup: string, value: string] | undefined

  return (readOwn, action) => {
    if (!last && !action) return false
    const value = readOwn(box).text
    const markup = readMarkup(box, value)
    // A new price beside a pressed star only replaces the old price. It has not taken the star.
    if (last && value !== last[1] && !(markup === last[0] && markup.includes(OWN_VALUE))) {
      clean = clean.filter((it) => it?.includes(OWN_VALUE))
      last = undefined
    }
    if (action && !last && !clean.includes(markup)) clean.push(markup)
    // What is drawn on a canvas shows in no markup.
    if ((action?.target as Element)?.tagName === 'CANVAS') clean = []
    if (action || last) last = [markup, value]
    return !!last && !clean.includes(markup)
  }
}
