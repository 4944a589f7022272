import { DETAILS_CELL, TOGGLE } from '../../grid/markers'
import { readAppStyle } from '../../styles/override'

/** Replaces a text that is the cell's own value, so that `<b>Oslo</b>` equals `<b>Rome</b>`. */
export const OWN_VALUE = '\0'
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
  const content = node.matches('textarea') ? '' : readCellMarkup(node, value)
  return `<${[node.tagName, node.classList, readAppStyle(node), attributes]}>${content}</>`
}

/** A cell's markup as text to compare, without what is ours and the values of fields. */
export const readCellMarkup = (box: Node, value: string): string =>
  [...box.childNodes].map((child) => readNode(child as Element, value)).join('')
