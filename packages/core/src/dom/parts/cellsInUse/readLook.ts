import { DETAILS_CELL, TOGGLE } from '../../grid/markers'

/** What is ours, another cell's, or comes and goes with the pointer. */
const isSkipped = (element: Element): boolean =>
  element.matches(`${TOGGLE},[data-folded-cells],${DETAILS_CELL},[role=tooltip],[class*=ripple i]`)
/** The attributes by which widgets show their state. Values of fields are followed elsewhere. */
const STATE =
  /^(aria-(checked|pressed|selected|expanded|valuenow)|class|style|open|hidden|src|d|fill|data-state)$/
/** Signs of focus and hovering, an open tooltip on its trigger, and styles of our own. */
const PASSING = /focus|hover|-open$|^closed$|!important/i

function readTraits(node: Node): string[] {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!.trim() ? [node.nodeValue!] : []
  const element = node as Element
  if (node.nodeType !== Node.ELEMENT_NODE || isSkipped(element)) return []
  const tag = `<${element.localName}`
  const attributes = [...element.attributes].flatMap(({ name, value }) =>
    (STATE.test(name) ? value.split(name === 'class' ? ' ' : ';') : [])
      .map((part) => part.trim())
      .filter((part) => (part || name === 'open' || name === 'hidden') && !PASSING.test(part))
      .map((part) => `${tag} ${name}=${part}`),
  )
  const isField = element.matches('textarea,select,[contenteditable]')
  return [tag, ...attributes, ...(isField ? [] : readLook(element))]
}

/** What a cell shows, as a list of traits: its texts, its elements and their states. */
export const readLook = (box: Element): string[] => [...box.childNodes].flatMap(readTraits)
