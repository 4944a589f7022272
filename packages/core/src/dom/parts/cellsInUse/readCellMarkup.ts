import { DETAILS_CELL, FOLDED, TOGGLE } from '../../grid/markers'
import { readAppStyle } from '../../styles/override'
import { isEmptyAndUnpainted } from './isEmptyAndUnpainted'

/** Stands on both sides of each text, so that a whole text can be told from a part of one. */
const QUOTE = '\0'
/** Replaces a text that is the cell's own value, so that `<b>Oslo</b>` equals `<b>Rome</b>`. */
export const OWN_VALUE = '\x01'

const isOurs = (element: Element): boolean =>
  element.matches(`${TOGGLE},${DETAILS_CELL},${FOLDED},[data-details-list]`)

function readNode(node: Element): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue ? QUOTE + node.nodeValue + QUOTE : ''
  if (!node.tagName || isOurs(node) || isEmptyAndUnpainted(node)) return ''
  // A framework leaves an empty `class` or `style` where there was none, so those are read apart.
  const names = node
    .getAttributeNames()
    .filter((it) => !/^(value|aria-controls|class|style)$/.test(it))
  const attributes = names.sort().map((name) => [name, node.getAttribute(name)])
  const content = node.matches('textarea') ? '' : readCellMarkup(node)
  return `<${[node.tagName, node.classList, readAppStyle(node), attributes]}>${content}</>`
}

/** A cell's markup as text to compare, without what is ours, ripples at rest and the values of fields. */
export const readCellMarkup = (box: Node): string =>
  [...box.childNodes].map((child) => readNode(child as Element)).join('')

export const maskValue = (markup: string, value: string): string =>
  value ? markup.replaceAll(QUOTE + value + QUOTE, OWN_VALUE) : markup
